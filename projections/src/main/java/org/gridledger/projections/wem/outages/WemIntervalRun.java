package org.gridledger.projections.wem.outages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.text.Text;

/** Consecutive WEM intervals that are alike in some respect. */
public record WemIntervalRun<T>(WemRange period, List<T> items) {
    /** Groups items, given in time order, that follow one another and have equal keys. */
    public static <T> List<WemIntervalRun<T>> of(
            List<T> items, Function<T, WemInterval> interval, Function<T, Object> key) {
        List<WemIntervalRun<T>> stretches = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= items.size(); next++) {
            T last = items.get(next - 1);
            boolean goesOn = next < items.size()
                    && interval.apply(last).plus(1).equals(interval.apply(items.get(next)))
                    && key.apply(last).equals(key.apply(items.get(next)));
            if (!goesOn) {
                WemRange period = new WemRange(
                        interval.apply(items.get(first)).start(),
                        interval.apply(last).end());
                stretches.add(new WemIntervalRun<>(period, items.subList(first, next)));
                first = next;
            }
        }
        return stretches;
    }

    public T first() {
        return items.get(0);
    }

    /** {@code 2 intervals, the first from 5 Jan 1998 08:00 AWST}. */
    public static String counted(List<WemInterval> intervals) {
        return (intervals.size() == 1 ? "the interval" : Text.count(intervals.size(), "interval") + ", the first")
                + " from " + intervals.get(0).plain();
    }
}
