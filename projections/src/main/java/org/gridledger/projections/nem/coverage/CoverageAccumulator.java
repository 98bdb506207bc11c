package org.gridledger.projections.nem.coverage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.coverage.CoverageView.Span;

/** Gathers one kind of data into spans and gaps, an interval at a time. */
final class CoverageAccumulator {
    private final String kind;
    private final Collection<String> whole;
    private final Function<DispatchInterval, String> fileHolding;
    private final List<Span> spans = new ArrayList<>();
    private final List<IntervalRun> gaps = new ArrayList<>();
    private final Set<String> files = new LinkedHashSet<>();
    private long lastDayNamed = Long.MIN_VALUE;

    /** @param whole the parts that an interval has when nothing of this kind is missing */
    CoverageAccumulator(String kind, Collection<String> whole, Function<DispatchInterval, String> fileHolding) {
        this.kind = kind;
        this.whole = whole;
        this.fileHolding = fileHolding;
    }

    /** Takes the next intervals, in time order. */
    void add(IntervalRange part, Function<DispatchInterval, Collection<?>> held) {
        if (part.count() > 0 && part.intervals().stream().map(held).allMatch(Collection::isEmpty)) {
            addGap(part);
            return;
        }
        for (DispatchInterval interval : part.intervals()) {
            List<String> parts = held.apply(interval).stream()
                    .map(String::valueOf)
                    .distinct()
                    .sorted()
                    .toList();
            boolean complete = parts.containsAll(whole);
            if (!complete) {
                nameFileFor(interval);
            }
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (parts.isEmpty()) {
                IntervalRun.extend(gaps, interval);
            } else if (last != null
                    && last.lastInterval().plus(1).equals(interval)
                    && last.holds().equals(parts)) {
                spans.set(
                        spans.size() - 1,
                        new Span(last.firstInterval(), interval, last.intervals() + 1, parts, complete));
            } else {
                spans.add(new Span(interval, interval, 1, parts, complete));
            }
        }
    }

    private void addGap(IntervalRange part) {
        part.intervals().forEach(this::nameFileFor);
        IntervalRun.extend(gaps, part.first(), part.last());
    }

    private void nameFileFor(DispatchInterval interval) {
        if (interval.epochDay() != lastDayNamed) {
            lastDayNamed = interval.epochDay();
            files.add(fileHolding.apply(interval));
        }
    }

    CoverageView.Kind summary() {
        return new CoverageView.Kind(
                kind,
                spans.stream().mapToLong(Span::intervals).sum(),
                spans.stream().filter(Span::complete).mapToLong(Span::intervals).sum(),
                spans,
                gaps,
                List.copyOf(files));
    }
}
