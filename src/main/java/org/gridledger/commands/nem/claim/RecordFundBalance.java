package org.gridledger.commands.nem.claim;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.NumberBounds;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

@Doc("Record the balance of the participant compensation fund.")
@PublicName("record-fund-balance")
public record RecordFundBalance(
        OffsetDateTime at,
        @Doc("In dollars.") BigDecimal balance,

        @Doc("When the fund held it, if that is earlier than at.") @Nullable
        OffsetDateTime asAt)
        implements Command {
    public RecordFundBalance {
        NumberBounds.notNegative("balance", balance);
        BadInput.unless(
                asAt == null || !asAt.isAfter(at),
                "asAt: a balance cannot be stated before the fund holds it. Check both dates.");
    }

    @Override
    public String stream() {
        return "compensation-fund";
    }
}
