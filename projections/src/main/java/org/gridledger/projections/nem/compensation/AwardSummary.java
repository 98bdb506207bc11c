package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.Recorded;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * An award from the fund. Amounts are in dollars, and whatever its determination does not give is null.
 *
 * @param claim null if no claim is on record
 * @param amount all that the fund pays, with any costs
 * @param assessedLoss the whole loss that was found, where the fund paid only a share of it
 * @param sharePercent the amount without costs, as a share of that loss
 */
@PublicName("AwardSummary")
public record AwardSummary(
        String incident,
        @Nullable String claim,
        @Nullable String claimant,
        OffsetDateTime at,
        BigDecimal amount,
        @Nullable BigDecimal costs,
        @Nullable BigDecimal assessedLoss,
        @Nullable BigDecimal sharePercent,
        @Nullable String terms,
        @Nullable BigDecimal fundBalanceBefore,
        List<Evidence> evidence,
        TimePrecision precision) {
    /** The amount without costs. */
    public BigDecimal forLoss() {
        return costs == null ? amount : amount.subtract(costs);
    }

    static AwardSummary of(
            History history,
            Recorded<? extends Award> recorded,
            String incident,
            @Nullable String claim,
            @Nullable String claimant) {
        Award award = recorded.event();
        BigDecimal loss = award.assessedLoss();
        BigDecimal forLoss = award.amount().subtract(Objects.requireNonNullElse(award.costs(), BigDecimal.ZERO));
        FundBalance fund = FundBalance.before(history, recorded);
        return new AwardSummary(
                incident,
                claim,
                claimant,
                award.at(),
                Decimals.cents(award.amount()),
                ClaimTotals.cents(award.costs()),
                ClaimTotals.cents(loss),
                loss == null ? null : percent(forLoss, loss),
                award.terms(),
                fund.balance(),
                Evidence.merged(Stream.concat(Stream.of(Evidence.of(recorded)), fund.evidence().stream())),
                recorded.precision());
    }

    /** Awards that were made at one time are one determination. */
    public static Collection<List<AwardSummary>> byDetermination(List<AwardSummary> awards) {
        return awards.stream()
                .collect(Collectors.groupingBy(AwardSummary::at, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    public static BigDecimal total(List<AwardSummary> awards) {
        return awards.stream().map(AwardSummary::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Rounded down, so that a part never reads as the whole. */
    public static BigDecimal percent(BigDecimal part, BigDecimal whole) {
        return Decimals.canonical(part.movePointRight(2).divide(whole, 2, RoundingMode.DOWN));
    }
}
