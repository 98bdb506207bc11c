package org.gridledger.commands.nem.claim;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.NumberBounds;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

@Doc("Record an award from its published determination alone, where no claim is on record.")
@PublicName("record-award")
public record RecordAward(
        @Doc("The date of the determination.") OffsetDateTime at,
        String incident,

        @Doc("All that the fund pays, in dollars, with any costs.")
        BigDecimal amount,

        @Doc("To whom it is paid, if the determination says.") @Nullable
        String claimant,

        @Doc(COSTS) @Nullable BigDecimal costs,
        @Doc(ASSESSED_LOSS) @Nullable BigDecimal assessedLoss,
        @Doc("The manner and timing of payment.") @Nullable String terms)
        implements Command {
    static final String COSTS = "The part of the amount that is costs, in dollars.";
    static final String ASSESSED_LOSS =
            "The whole loss that was found, in dollars, if the fund paid only a share of it.";

    public RecordAward {
        checkAmounts(amount, costs, assessedLoss);
    }

    static void checkAmounts(BigDecimal amount, @Nullable BigDecimal costs, @Nullable BigDecimal assessedLoss) {
        NumberBounds.notNegative("amount", amount);
        NumberBounds.notNegative("costs", costs);
        BigDecimal forLoss = costs == null ? amount : amount.subtract(costs);
        BadInput.unless(
                forLoss.signum() >= 0,
                "costs: they are part of the amount, so cannot be more. Give the total as amount.");
        BadInput.unless(
                assessedLoss == null || assessedLoss.compareTo(forLoss) > 0,
                "assessedLoss: it must be more than was awarded for the loss. Leave it out if the loss was paid in full.");
    }

    @Override
    public String stream() {
        return "compensation-fund";
    }
}
