package org.gridledger.projections.nem.series;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.series.SeriesView.Extreme;
import org.gridledger.projections.nem.series.SeriesView.Sample;
import org.gridledger.projections.nem.series.SeriesView.Trace;
import org.gridledger.projections.nem.summaries.DayFigures.SlotValue;
import org.gridledger.projections.nem.summaries.DayFigures.TraceExtremes;
import org.jspecify.annotations.Nullable;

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

    void add(String name, OffsetDateTime from, OffsetDateTime to, BigDecimal value, Recorded<?> source) {
        Reading reading = new Reading(new Sample(from, to, value, source.position()), source);
        add(name, new Unbroken(from, to, reading, reading), 1);
    }

    /** Takes a day that has no gap and lies within one step. */
    void addDay(IntervalRange day, TraceExtremes extremes) {
        int width = extremes.lowest().end() - extremes.lowest().start();
        add(
                extremes.name(),
                new Unbroken(
                        day.from(), day.to(), readingOf(day, extremes.lowest()), readingOf(day, extremes.highest())),
                day.count() / width);
    }

    private static Reading readingOf(IntervalRange day, SlotValue stored) {
        return new Reading(
                new Sample(
                        day.first().plus(stored.start()).start(),
                        day.first().plus(stored.end()).start(),
                        stored.value(),
                        stored.position()),
                null);
    }

    private void add(String name, Unbroken values, long intervals) {
        byName.computeIfAbsent(name, any -> new Growing(values)).add(values, intervals, stepOf(values.from()));
    }

    boolean isInOneStep(IntervalRange range) {
        return stepOf(range.from()) == stepOf(range.last().start());
    }

    private long stepOf(OffsetDateTime time) {
        return Math.floorDiv(time.toEpochSecond() - originSecond, stepSeconds);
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

    /** The event behind a stored value is read only if it is cited. */
    private record Reading(Sample sample, @Nullable Recorded<?> source) {
        int compareTo(Reading other) {
            return sample.value().compareTo(other.sample.value());
        }
    }

    /** Consecutive intervals, with the first lowest and the first highest of their values. */
    private record Unbroken(OffsetDateTime from, OffsetDateTime to, Reading lowest, Reading highest) {}

    private Extreme extremeOf(Reading reading, String name, List<Doubt> doubts) {
        Sample sample = reading.sample();
        Recorded<?> source = reading.source() != null
                ? reading.source()
                : history.amended().renamed(history.log().get(sample.position()).orElseThrow());
        return new Extreme(
                new Qualified<>(sample.value(), doubts), sample.to(), List.of(Evidence.of(source.about(name))));
    }

    private final class Growing {
        private final List<Sample> kept = new ArrayList<>();
        private final List<Unbroken> inStep = new ArrayList<>();
        private long step;
        private long intervals;
        private Reading lowest;
        private Reading highest;

        Growing(Unbroken first) {
            lowest = first.lowest();
            highest = first.highest();
        }

        void add(Unbroken values, long count, long itsStep) {
            if (itsStep != step) {
                closeStep();
                step = itsStep;
            }
            inStep.add(values);
            intervals += count;
            lowest = values.lowest().compareTo(lowest) < 0 ? values.lowest() : lowest;
            highest = values.highest().compareTo(highest) > 0 ? values.highest() : highest;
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
                long gap = inStep.get(i).from().toEpochSecond()
                        - inStep.get(i - 1).to().toEpochSecond();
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
        private void keepExtremes(List<Unbroken> stretch) {
            if (stretch.isEmpty()) {
                return;
            }
            Sample low = Collections.min(stretch, (a, b) -> a.lowest().compareTo(b.lowest()))
                    .lowest()
                    .sample();
            Sample high = Collections.max(stretch, (a, b) -> a.highest().compareTo(b.highest()))
                    .highest()
                    .sample();
            Sample first = low.from().isBefore(high.from()) ? low : high;
            Sample second = first.equals(low) ? high : low;
            OffsetDateTime start = stretch.get(0).from();
            OffsetDateTime end = stretch.get(stretch.size() - 1).to();
            if (first.equals(second)) {
                kept.add(new Sample(start, end, first.value(), first.position()));
            } else {
                kept.add(new Sample(start, second.from(), first.value(), first.position()));
                kept.add(new Sample(second.from(), end, second.value(), second.position()));
            }
        }
    }
}
