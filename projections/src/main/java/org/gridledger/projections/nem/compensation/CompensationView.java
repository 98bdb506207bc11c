package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A claim, and what it comes to. Amounts are in dollars, and are null where they are not known.
 *
 * @param basis where {@code lostRevenue}, {@code avoidedFuel} and {@code loss} come from
 * @param lossAboveClaim the loss less the amount claimed
 * @param awardedCosts the part of the award that is costs
 * @param assessedLoss the whole loss that the panel found, where the fund paid only a share of it
 * @param fundBalanceBefore what the fund held just before the award; with no award, at the latest
 * @param fundBalanceAfter what it held after the award, and any others of the same time
 * @param totals every statement of the totals, oldest first, and then the sum of the intervals
 * @param missing what the working by interval, or the fund's balance, lacks
 * @param notes what a reader should know before relying on the figures
 */
@PublicName("CompensationView")
public record CompensationView(
        long position,
        String claim,
        String incident,
        String claimant,
        String unit,
        Region region,
        Qualified<Verdict> verdict,
        Basis basis,
        Qualified<@Nullable BigDecimal> lostRevenue,
        Qualified<@Nullable BigDecimal> avoidedFuel,
        Qualified<@Nullable BigDecimal> loss,
        @Nullable BigDecimal claimed,
        Qualified<@Nullable BigDecimal> lossAboveClaim,
        Qualified<@Nullable BigDecimal> awarded,
        @Nullable BigDecimal awardedCosts,
        @Nullable BigDecimal assessedLoss,
        @Nullable BigDecimal fundBalanceBefore,
        @Nullable BigDecimal fundBalanceAfter,
        List<ClaimTotals> totals,
        List<Input> inputs,
        Qualified<List<IntervalLoss>> intervals,
        List<String> missing,
        List<String> notes,
        List<Finding> findings,
        List<Evidence> evidence)
        implements View {

    /** Where totals come from. */
    public enum Basis {
        /** The sum over every interval that the error affected. */
        INTERVALS,
        /** The sum over the re-run intervals, where the error may have affected others too. */
        RERUN_INTERVALS_ONLY,
        AGREED_TOTALS,
        REVISED_TOTALS,
        NONE
    }

    /** The values that one entry set, for intervals that start at or after a time. */
    @PublicName("Input")
    public record Input(
            OffsetDateTime from,
            @Nullable BigDecimal lossFactor,
            @Nullable BigDecimal heatRate,
            @Nullable BigDecimal gasPrice,
            List<Evidence> evidence) {}
}
