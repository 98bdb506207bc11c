package org.gridledger.projections.nem.series;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.series.SeriesView.Extreme;
import org.gridledger.projections.nem.series.SeriesView.Sample;
import org.gridledger.projections.nem.series.SeriesView.Trace;

/** Takes values in time order, and keeps the lowest and highest of each step, either side of its longest gap. */
final class SeriesDownsampler {

    private final History history;
    private final long originSecond;
    private final long stepSeconds;
    private final Map<String, Growing> byName = new TreeMap<>();

    SeriesDownsampler(History history, OffsetDateTime origin, long stepSeconds) {
        this.history = history;
        this.originSecond = origin.toEpochSecond();
        this.stepSeconds = stepSeconds;
    }

    void add(String name, DispatchInterval interval, BigDecimal value, long source) {
        add(name, new Reading(interval.endSecond() - DispatchInterval.SECONDS, interval.endSecond(), value, source));
    }

    void add(String name, TradingInterval interval, BigDecimal value, long source) {
        add(name, new Reading(interval.endSecond() - 60L * interval.minutes(), interval.endSecond(), value, source));
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    private void add(String name, Reading reading) {
        byName.computeIfAbsent(name, any -> new Growing(reading))
                .add(reading, Math.floorDiv(reading.from() - originSecond, stepSeconds));
    }

    /** @param what such as {@code spot price}, which a whole record would have for {@code intervals} intervals */
    List<Trace> all(String what, long intervals, List<Doubt> disputes) {
        return byName.entrySet().stream()
                .map(entry -> entry.getValue()
                        .finish(
                                entry.getKey(),
                                Stream.concat(
                                                Doubt.partial(
                                                        "the " + entry.getKey() + " " + what,
                                                        entry.getValue().intervals,
                                                        intervals,
                                                        List.of())
                                                        .stream(),
                                                disputes.stream())
                                        .toList()))
                .toList();
    }

    /** A value, from one epoch second to another, and the position of its event. */
    private record Reading(long from, long to, BigDecimal value, long source) {
        static final Comparator<Reading> BY_VALUE = Comparator.comparing(Reading::value);

        Sample over(long start, long end) {
            return new Sample(MarketTime.NEM.ofEpochSecond(start), MarketTime.NEM.ofEpochSecond(end), value, source);
        }
    }

    private Extreme extremeOf(Reading reading, String name, List<Doubt> doubts) {
        return new Extreme(
                new Qualified<>(reading.value(), doubts),
                MarketTime.NEM.ofEpochSecond(reading.to()),
                List.of(Evidence.of(history.at(List.of(reading.source()), Event.class)
                        .get(0)
                        .about(name))));
    }

    private final class Growing {
        private final List<Sample> kept = new ArrayList<>();
        private final List<Reading> inStep = new ArrayList<>();
        private long step;
        private long intervals;
        private Reading lowest;
        private Reading highest;

        Growing(Reading first) {
            lowest = first;
            highest = first;
        }

        void add(Reading reading, long itsStep) {
            if (itsStep != step) {
                closeStep();
                step = itsStep;
            }
            inStep.add(reading);
            intervals++;
            lowest = reading.value().compareTo(lowest.value()) < 0 ? reading : lowest;
            highest = reading.value().compareTo(highest.value()) > 0 ? reading : highest;
        }

        Trace finish(String name, List<Doubt> doubts) {
            closeStep();
            return new Trace(
                    name,
                    intervals,
                    extremeOf(lowest, name, doubts),
                    extremeOf(highest, name, doubts),
                    List.copyOf(kept));
        }

        private void closeStep() {
            int afterGap = 0;
            long longest = 0;
            for (int i = 1; i < inStep.size(); i++) {
                long gap = inStep.get(i).from() - inStep.get(i - 1).to();
                if (gap > longest) {
                    longest = gap;
                    afterGap = i;
                }
            }
            keepExtremes(inStep.subList(0, afterGap));
            keepExtremes(inStep.subList(afterGap, inStep.size()));
            inStep.clear();
        }

        /** The two share the stretch, in the order that they happened, and each covers its own interval. */
        private void keepExtremes(List<Reading> stretch) {
            if (stretch.isEmpty()) {
                return;
            }
            Reading low = Collections.min(stretch, Reading.BY_VALUE);
            Reading high = Collections.max(stretch, Reading.BY_VALUE);
            Reading first = low.from() < high.from() ? low : high;
            Reading second = first.equals(low) ? high : low;
            long start = stretch.get(0).from();
            long end = stretch.get(stretch.size() - 1).to();
            if (first.equals(second)) {
                kept.add(first.over(start, end));
            } else {
                kept.add(first.over(start, second.from()));
                kept.add(second.over(second.from(), end));
            }
        }
    }
}
