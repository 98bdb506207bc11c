package org.gridledger.projections.nem.episodes;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.jspecify.annotations.Nullable;

/**
 * A signal as it is found, before it is put into words. Times are epoch seconds.
 *
 * @param regions empty if its source names none
 * @param to equal to {@code from} for a trip, and for a condition with no end on record
 */
record Sighting(SignalKind kind, Significance significance, List<Region> regions, long from, long to, Source source) {
    static final long HOUR = 3600;

    static final Comparator<Sighting> IN_TIME_ORDER = (a, b) -> a.from != b.from
            ? Long.compare(a.from, b.from)
            : a.kind != b.kind ? a.kind.compareTo(b.kind) : a.regions.toString().compareTo(b.regions.toString());

    /** What a sighting was found in. */
    sealed interface Source {}

    /** @param highHalfHours how many of its 30-minute prices the regulator would report on */
    record OfRun(UnusualRun run, long highHalfHours) implements Source {}

    record OfCondition(Condition condition) implements Source {}

    record OfTrip(PowerSystemEvent event) implements Source {}

    /** Probable trips of one region at about one time, which no notice reports. */
    record OfFalls(List<UnitFall> falls) implements Source {}

    record OfReviews(int intervals, List<Long> positions) implements Source {}

    /** Whether it is an event in its own right. Other signals join such an event if there is one, and never link two. */
    boolean isLeading() {
        return switch (kind) {
            case LOAD_SHEDDING,
                    MARKET_SUSPENSION,
                    POWER_SYSTEM_EVENT,
                    LACK_OF_RESERVE,
                    ADMINISTERED_PRICING,
                    PRICE_SPIKE,
                    NEGATIVE_PRICE -> !regions.isEmpty();
            case INTERVENTION -> significance == Significance.SECURITY;
            default -> false;
        };
    }

    /** Whether it goes on so long that it is an episode of its own, and only background to the events inside it. */
    boolean isLasting() {
        return to - from >= (isLeading() ? 24 : 6) * HOUR;
    }

    long tradingDay() {
        return TradingDay.numberOf(DispatchInterval.covering(from + 1).endSecond());
    }

    /** The seconds between this and a span; not above zero if they touch. */
    long gapTo(long start, long end) {
        return Math.max(from - end, start - to);
    }

    boolean touches(Collection<Region> others) {
        return regions.isEmpty() || others.isEmpty() || !Collections.disjoint(regions, others);
    }

    @Nullable
    UnusualRun run() {
        return source instanceof OfRun of ? of.run() : null;
    }

    long highHalfHours() {
        return source instanceof OfRun of ? of.highHalfHours() : 0;
    }
}
