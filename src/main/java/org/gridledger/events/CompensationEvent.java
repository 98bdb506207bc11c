package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Claims on the participant compensation fund for a scheduling error (NER 3.16.2). */
@PublicName("CompensationEvent")
public sealed interface CompensationEvent extends Event {
    Topic LODGEMENTS = new Topic("claims");

    /** The fund's balances, and the awards that are paid from it. */
    Topic FUND = new Topic("compensation-fund");

    static String streamOf(String claim) {
        return "claim/" + claim;
    }

    /** A claim's inputs and re-run quantities. No rule depends on them, so they stay out of its stream. */
    static Tag workingOf(String claim) {
        return Tag.named("claim-working", claim);
    }

    /** A step in a claim's life, which its rules must see. */
    @PublicName("org.gridledger.events.CompensationEvent.Step")
    sealed interface Step extends CompensationEvent {
        String claim();

        @Override
        default String stream() {
            return streamOf(claim());
        }
    }

    @EventType("claim-lodged")
    @PublicName("ClaimLodged")
    record ClaimLodged(
            OffsetDateTime at,
            String claim,
            String incident,
            String claimant,
            String unit,
            Region region,
            @Nullable BigDecimal amount)
            implements Step {
        @Override
        public List<Tag> tags() {
            return List.of(LODGEMENTS.at(at));
        }

        @Override
        public String describe() {
            return claimant + " lodged claim " + claim + " for " + unit
                    + (amount == null ? "" : ": " + Decimals.dollars(amount));
        }
    }

    /** Each value holds for the intervals that start at or after {@code from}, until another takes its place. */
    @EventType("claim-inputs-set")
    @PublicName("ClaimInputsSet")
    record ClaimInputsSet(
            OffsetDateTime at,
            String claim,
            OffsetDateTime from,
            @Nullable BigDecimal lossFactor,
            @Nullable BigDecimal heatRate,
            @Nullable BigDecimal gasPrice)
            implements CompensationEvent {
        @Override
        public List<Tag> tags() {
            return List.of(workingOf(claim));
        }

        @Override
        public String describe() {
            return "Claim " + claim + ", from " + MarketTime.dayOrTime(from) + ": "
                    + Text.list(Stream.of(
                                    lossFactor == null ? "" : "loss factor " + Decimals.plain(lossFactor),
                                    heatRate == null ? "" : "heat rate " + Decimals.plain(heatRate) + " GJ/MWh",
                                    gasPrice == null ? "" : "gas at $" + Decimals.plain(gasPrice) + "/GJ")
                            .filter(part -> !part.isEmpty())
                            .toList());
        }
    }

    /**
     * What the unit would have done in one interval, and what it did.
     *
     * @param actualMw null if it is to be taken from AEMO's rows
     */
    @EventType(value = "rerun-recorded", revision = 2)
    @PublicName("RerunRecorded")
    record RerunRecorded(
            OffsetDateTime at,
            String claim,
            DispatchInterval interval,
            BigDecimal expectedMw,
            @Nullable BigDecimal actualMw)
            implements CompensationEvent {
        @Override
        public List<Tag> tags() {
            return List.of(workingOf(claim));
        }

        @Override
        public String describe() {
            return "Claim " + claim + ", interval " + interval.plain() + ": " + Decimals.plain(expectedMw)
                    + " MW expected" + (actualMw == null ? "" : ", " + Decimals.plain(actualMw) + " MW actual");
        }
    }

    @EventType("claim-totals-agreed")
    @PublicName("ClaimTotalsAgreed")
    record ClaimTotalsAgreed(OffsetDateTime at, String claim, BigDecimal lostRevenue, BigDecimal avoidedFuel)
            implements Step {
        @Override
        public String describe() {
            return "Totals agreed for claim " + claim + ": " + totals(lostRevenue, avoidedFuel);
        }
    }

    /** A total that is null stays as it was. */
    @EventType("claim-totals-revised")
    @PublicName("ClaimTotalsRevised")
    record ClaimTotalsRevised(
            OffsetDateTime at,
            String claim,
            @Nullable BigDecimal lostRevenue,
            @Nullable BigDecimal avoidedFuel,
            String reason)
            implements Step {
        @Override
        public String describe() {
            return "Claim " + claim + " revised to " + totals(lostRevenue, avoidedFuel) + ": " + reason;
        }
    }

    /** A determination that the fund pay an amount, whether or not its claim is on record. */
    @PublicName("Award")
    sealed interface Award extends CompensationEvent {
        /** All that the fund pays, costs included. */
        BigDecimal amount();

        @Nullable
        BigDecimal costs();

        /** The whole loss that was found, where the fund paid only a share of it. */
        @Nullable
        BigDecimal assessedLoss();

        @Nullable
        String terms();

        @Override
        default List<Tag> tags() {
            return List.of(FUND.at(at()));
        }

        /** What follows the amount in a sentence; empty if the amount is all that is known. */
        default String particulars() {
            BigDecimal costs = costs();
            BigDecimal loss = assessedLoss();
            return (costs == null ? "" : ", including costs of " + Decimals.dollars(costs))
                    + (loss == null ? "" : ", as the fund's share of an assessed loss of " + Decimals.dollars(loss))
                    + (terms() == null ? "" : ", " + terms());
        }
    }

    /** An award that is known only from its determination. */
    @EventType("award-recorded")
    @PublicName("AwardRecorded")
    record AwardRecorded(
            OffsetDateTime at,
            String incident,
            BigDecimal amount,
            @Nullable String claimant,
            @Nullable BigDecimal costs,
            @Nullable BigDecimal assessedLoss,
            @Nullable String terms)
            implements Award {
        @Override
        public String describe() {
            return "The panel awarded " + Decimals.dollars(amount) + (claimant == null ? "" : " to " + claimant)
                    + particulars();
        }
    }

    @EventType(value = "compensation-awarded", revision = 2)
    @PublicName("CompensationAwarded")
    record CompensationAwarded(
            OffsetDateTime at,
            String claim,
            BigDecimal amount,
            @Nullable String terms,
            @Nullable BigDecimal costs,
            @Nullable BigDecimal assessedLoss)
            implements Step, Award {

        @Override
        public String describe() {
            return "The panel awarded " + Decimals.dollars(amount) + " on claim " + claim + particulars();
        }
    }

    /** The fund held the balance at {@code asAt}, which can be earlier than when that was stated. */
    @EventType("fund-balance-recorded")
    @PublicName("FundBalanceRecorded")
    record FundBalanceRecorded(OffsetDateTime at, OffsetDateTime asAt, BigDecimal balance)
            implements CompensationEvent {
        @Override
        public List<Tag> tags() {
            return List.of(FUND.at(asAt));
        }

        @Override
        public String describe() {
            return "The participant compensation fund held " + Decimals.dollars(balance)
                    + (asAt.isEqual(at) ? "" : " on " + MarketTime.day(asAt.toLocalDate()));
        }
    }

    private static String totals(@Nullable BigDecimal lostRevenue, @Nullable BigDecimal avoidedFuel) {
        return Text.list(Stream.of(
                        lostRevenue == null ? "" : "lost revenue of " + Decimals.dollars(lostRevenue),
                        avoidedFuel == null ? "" : "avoided fuel of " + Decimals.dollars(avoidedFuel))
                .filter(part -> !part.isEmpty())
                .toList());
    }
}
