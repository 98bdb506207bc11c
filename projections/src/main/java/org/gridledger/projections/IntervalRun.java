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

    /** Adds the next interval, in time order, to a list of runs. */
    public static void extend(List<IntervalRun> runs, DispatchInterval next) {
        IntervalRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.lastInterval.plus(1).equals(next)) {
            runs.set(runs.size() - 1, new IntervalRun(last.firstInterval, next, last.intervals + 1));
        } else {
            runs.add(new IntervalRun(next, next, 1));
        }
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
