package org.gridledger.projections;

import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.PublicName;
import org.gridledger.text.Words;

/** Consecutive intervals, both ends included. */
@PublicName("Run")
public record Run(DispatchInterval firstInterval, DispatchInterval lastInterval, long intervals) {

    /** Adds the next interval, in time order, to a list of runs. */
    public static void extend(List<Run> runs, DispatchInterval next) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.lastInterval.plus(1).equals(next)) {
            runs.set(runs.size() - 1, new Run(last.firstInterval, next, last.intervals + 1));
        } else {
            runs.add(new Run(next, next, 1));
        }
    }

    public static long count(List<Run> runs) {
        return runs.stream().mapToLong(Run::intervals).sum();
    }

    public String plain() {
        return intervals == 1 ? firstInterval.plain() : MarketTime.span(firstInterval.end(), lastInterval.end());
    }

    /** The first few runs in words. */
    public static String plain(List<Run> runs) {
        int shown = Math.min(runs.size(), 3);
        return runs.stream().limit(shown).map(Run::plain).collect(Collectors.joining("; "))
                + (runs.size() > shown ? "; and " + Words.count(runs.size() - shown, "more run") : "");
    }
}
