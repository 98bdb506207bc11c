package org.gridledger.commands.nem.claim;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.NameRules;
import org.gridledger.commands.NumberBounds;
import org.gridledger.commands.Opens;
import org.gridledger.events.CompensationEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about one claim for compensation. */
public sealed interface ClaimCommand extends Command {
    String claim();

    @Override
    default String stream() {
        return CompensationEvent.streamOf(claim());
    }

    @Doc("Record a claim for compensation for an incident's scheduling error.")
    @Opens("claim")
    @PublicName("lodge-claim")
    record LodgeClaim(
            OffsetDateTime at,
            @Doc("The claim's name, such as synergen.") String claim,
            String incident,
            @Doc("The participant that claims.") String claimant,

            @Doc("The generating unit that was dispatched wrongly.")
            String unit,

            @Doc("The region whose spot price the unit earns.")
            Region region,

            @Doc("The amount claimed, in dollars.") @Nullable
            BigDecimal amount)
            implements ClaimCommand {
        public LodgeClaim {
            NameRules.checkAddressable("claim", claim);
            NumberBounds.notNegative("amount", amount);
        }
    }

    @Doc("Record a claim's loss factor, heat rate or gas price from a time onwards.")
    @PublicName("set-claim-inputs")
    record SetClaimInputs(
            OffsetDateTime at,
            String claim,

            @Doc("Each value holds for intervals that start at or after this time.")
            OffsetDateTime from,

            @Doc("A ratio, such as 0.969.") @Nullable BigDecimal lossFactor,
            @Doc("In GJ/MWh.") @Nullable BigDecimal heatRate,
            @Doc("In $/GJ.") @Nullable BigDecimal gasPrice)
            implements ClaimCommand {
        public SetClaimInputs {
            BadInput.unless(
                    lossFactor != null || heatRate != null || gasPrice != null,
                    "no input is given. Give lossFactor, heatRate or gasPrice.");
            NumberBounds.lossFactor(lossFactor);
            NumberBounds.notNegative("heatRate", heatRate);
            NumberBounds.notNegative("gasPrice", gasPrice);
        }
    }

    @Doc("Record a unit's dispatch in one interval, with the error and without it.")
    @PublicName("record-rerun")
    record RecordRerun(
            OffsetDateTime at,
            String claim,
            @Doc("The end of the five-minute interval.") DispatchInterval interval,

            @Doc("Its dispatch in the re-run, without the error.")
            BigDecimal expectedMw,

            @Doc("Its dispatch on the day; its target in AEMO's table, if left out.") @Nullable
            BigDecimal actualMw)
            implements ClaimCommand {}

    @Doc("Record the totals that the parties to a claim agreed.")
    @PublicName("agree-claim-totals")
    record AgreeClaimTotals(
            OffsetDateTime at,
            String claim,

            @Doc("The net fall in spot market income, in dollars.")
            BigDecimal lostRevenue,

            @Doc("The cost of the fuel that was not burned, in dollars.")
            BigDecimal avoidedFuel)
            implements ClaimCommand {}

    @Doc("Record that an agreed total was later revised.")
    @PublicName("revise-claim-totals")
    record ReviseClaimTotals(
            OffsetDateTime at,
            String claim,

            @Doc("In dollars; as before, if left out.") @Nullable
            BigDecimal lostRevenue,

            @Doc("In dollars; as before, if left out.") @Nullable
            BigDecimal avoidedFuel,

            String reason)
            implements ClaimCommand {
        public ReviseClaimTotals {
            BadInput.unless(
                    lostRevenue != null || avoidedFuel != null,
                    "no total is revised. Give lostRevenue or avoidedFuel.");
        }
    }

    @Doc("Record the dispute resolution panel's award on a claim.")
    @PublicName("award-compensation")
    record AwardCompensation(
            OffsetDateTime at,
            String claim,

            @Doc("In dollars, with any costs; 0 if the claim failed.")
            BigDecimal amount,

            @Doc("The manner and timing of payment.") @Nullable
            String terms,

            @Doc(RecordAward.COSTS) @Nullable BigDecimal costs,
            @Doc(RecordAward.ASSESSED_LOSS) @Nullable BigDecimal assessedLoss)
            implements ClaimCommand {
        public AwardCompensation {
            RecordAward.checkAmounts(amount, costs, assessedLoss);
        }
    }
}
