package org.gridledger.projections.nem.series;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.series.SeriesView.Extreme;
import org.gridledger.projections.nem.series.SeriesView.Sample;
import org.gridledger.projections.nem.series.SeriesView.Trace;

/** Takes values in time order, and keeps the lowest and highest of each step, either side of its longest gap. */
final class SeriesDownsampler {
    private final long originSecond;
    private final long stepSeconds;
    private final Map<String, Growing> byName = new TreeMap<>();

    SeriesDownsampler(OffsetDateTime origin, long stepSeconds) {
        this.originSecond = origin.toEpochSecond();
        this.stepSeconds = stepSeconds;
    }

    void add(String name, OffsetDateTime from, OffsetDateTime to, BigDecimal value, Recorded<?> source) {
        Reading reading = new Reading(new Sample(from, to, value, source.position()), source);
        byName.computeIfAbsent(name, any -> new Growing(reading))
                .add(reading, Math.floorDiv(from.toEpochSecond() - originSecond, stepSeconds));
    }

    List<Trace> all() {
        return byName.entrySet().stream()
                .map(entry -> entry.getValue().finish(entry.getKey()))
                .toList();
    }

    private record Reading(Sample sample, Recorded<?> source) {
        int compareTo(Reading other) {
            return sample.value().compareTo(other.sample.value());
        }

        Extreme extreme() {
            return new Extreme(sample.value(), sample.to(), List.of(Evidence.of(source)));
        }
    }

    private static final class Growing {
        private final List<Sample> kept = new ArrayList<>();
        private final List<Sample> inStep = new ArrayList<>();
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
            inStep.add(reading.sample());
            intervals++;
            lowest = reading.compareTo(lowest) < 0 ? reading : lowest;
            highest = reading.compareTo(highest) > 0 ? reading : highest;
        }

        Trace finish(String name) {
            closeStep();
            return new Trace(name, intervals, lowest.extreme(), highest.extreme(), List.copyOf(kept));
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
        private void keepExtremes(List<Sample> stretch) {
            if (stretch.isEmpty()) {
                return;
            }
            Sample low = Collections.min(stretch, Comparator.comparing(Sample::value));
            Sample high = Collections.max(stretch, Comparator.comparing(Sample::value));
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
