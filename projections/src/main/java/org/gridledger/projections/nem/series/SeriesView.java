package org.gridledger.projections.nem.series;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.jspecify.annotations.Nullable;

/**
 * Prices in $/MWh by region, and flows in MW by interconnector. Time that no point covers is a gap in the record.
 *
 * @param knownTo where the as-of time cuts the axis; {@code to} if it does not
 * @param stepMinutes 5 if every value is given; otherwise only the lowest and highest of each step this long are
 * @param dispatchPrices final, after any rejection
 * @param demand in MW by region
 * @param fcasPrices by region, that of the dearest ancillary service in each interval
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
        List<Trace> flows,
        List<Limits> limits,
        List<Trace> demand,
        List<Trace> fcasPrices)
        implements View {

    /** An interconnector's limits, and how often its flow was at one. A limit that is never held is null. */
    public record Limits(
            String name,
            Qualified<Long> intervalsAtLimit,
            @Nullable Trace exportLimit,
            @Nullable Trace importLimit,
            List<Evidence> evidence) {}

    public static Optional<Trace> named(List<Trace> traces, String name) {
        return traces.stream().filter(trace -> trace.name().equals(name)).findFirst();
    }

    /** A value, the time that it is drawn over, and the position of the event that gave it. */
    public record Sample(OffsetDateTime from, OffsetDateTime to, BigDecimal value, long position) {}

    /** A lowest or highest value, and the end of the first interval that had it. */
    public record Extreme(Qualified<BigDecimal> value, OffsetDateTime interval, List<Evidence> evidence) {}

    /** One region's or interconnector's values, and how many intervals have one. */
    public record Trace(String name, long intervals, Extreme lowest, Extreme highest, List<Sample> points) {}

    /** The highest of several traces' values. Any of them might have a higher one in its gaps, so its doubts say if one has gaps. */
    public static Qualified<BigDecimal> highest(List<Trace> traces) {
        return extreme(traces, Trace::highest, Qualified.<BigDecimal>byValue().reversed());
    }

    public static Qualified<BigDecimal> lowest(List<Trace> traces) {
        return extreme(traces, Trace::lowest, Qualified.byValue());
    }

    private static Qualified<BigDecimal> extreme(
            List<Trace> traces, Function<Trace, Extreme> extreme, Comparator<Qualified<BigDecimal>> first) {
        List<Qualified<BigDecimal>> values =
                traces.stream().map(extreme).map(Extreme::value).toList();
        Trace leastHeld = Collections.min(traces, Comparator.comparingLong(Trace::intervals));
        Qualified<BigDecimal> most = Collections.min(values, first);
        return most.has(Doubt.Kind.PARTIAL)
                ? most
                : most.with(extreme.apply(leastHeld).value().doubts().stream()
                        .filter(doubt -> doubt.kind() == Doubt.Kind.PARTIAL)
                        .map(doubt -> new Doubt(
                                doubt.kind(),
                                leastHeld.name() + " " + doubt.words(),
                                doubt.message(),
                                doubt.evidence()))
                        .toList());
    }

    public boolean summarised() {
        return stepMinutes * 60 > DispatchInterval.SECONDS;
    }
}
