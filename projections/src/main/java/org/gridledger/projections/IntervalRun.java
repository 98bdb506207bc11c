package org.gridledger.projections;

import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/** Consecutive intervals, both ends included. */
@PublicName("Run")
public record IntervalRun(DispatchInterval firstInterval, DispatchInterval lastInterval, long intervals) {

    public static IntervalRun of(DispatchInterval first, DispatchInterval last) {
        return new IntervalRun(first, last, (last.endSecond() - first.endSecond()) / DispatchInterval.SECONDS + 1);
    }

    /** Adds the next interval, in time order, to a list of runs. */
    public static void extend(List<IntervalRun> runs, DispatchInterval next) {
        extend(runs, next, next);
    }

    /** Adds the next intervals, from one to another. */
    public static void extend(List<IntervalRun> runs, DispatchInterval from, DispatchInterval to) {
        boolean continues = !runs.isEmpty()
                && runs.get(runs.size() - 1).lastInterval.plus(1).equals(from);
        DispatchInterval first = continues ? runs.remove(runs.size() - 1).firstInterval : from;
        runs.add(of(first, to));
    }

    public static long count(List<IntervalRun> runs) {
        return runs.stream().mapToLong(IntervalRun::intervals).sum();
    }

    public IntervalRange range() {
        return IntervalRange.of(firstInterval, lastInterval);
    }

    public String plain() {
        return intervals == 1 ? firstInterval.plain() : MarketTime.span(firstInterval.end(), lastInterval.end());
    }

    /** The first few runs in words. */
    public static String plain(List<IntervalRun> runs) {
        int shown = Math.min(runs.size(), 3);
        return runs.stream().limit(shown).map(IntervalRun::plain).collect(Collectors.joining("; "))
                + (runs.size() > shown ? "; and " + Text.count(runs.size() - shown, "more run") : "");
    }
}
