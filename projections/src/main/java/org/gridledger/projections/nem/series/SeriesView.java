package org.gridledger.projections.nem.series;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;

/**
 * Prices in $/MWh by region, and flows in MW by interconnector. Time that no point covers is a gap in the record.
 *
 * @param knownTo where the as-of time cuts the axis; {@code to} if it does not
 * @param stepMinutes 5 if every value is given; otherwise only the lowest and highest of each step this long are
 * @param dispatchPrices final, after any rejection
 */
public record SeriesView(
        long position,
        String incident,
        OffsetDateTime from,
        OffsetDateTime to,
        OffsetDateTime knownTo,
        long stepMinutes,
        List<Trace> dispatchPrices,
        List<Trace> spotPrices,
        List<Trace> flows)
        implements View {
    /** A value, the time that it is drawn over, and the position of the event that gave it. */
    public record Sample(OffsetDateTime from, OffsetDateTime to, BigDecimal value, long position) {}

    /** A lowest or highest value, and the end of the first interval that had it. */
    public record Extreme(BigDecimal value, OffsetDateTime interval, List<Evidence> evidence) {}

    /** One region's or interconnector's values, and how many intervals have one. */
    public record Trace(String name, long intervals, Extreme lowest, Extreme highest, List<Sample> points) {}

    public boolean summarised() {
        return stepMinutes * 60 > DispatchInterval.SECONDS;
    }
}
