package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.gridledger.events.ConstraintResult;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.YesNoUnknown;

/** The intervals that a scheduling error affected: those rejected or declared, and with an equation, only where it bound. */
record AffectedIntervals(List<IntervalRun> runs, long undecided) {

    static AffectedIntervals of(History history, List<DeclaredError> declarations, List<DispatchInterval> rejected) {
        NavigableSet<DispatchInterval> rejections = new TreeSet<>(rejected);
        List<DispatchInterval> ends = new ArrayList<>(rejected);
        declarations.forEach(declared ->
                ends.addAll(List.of(declared.range().first(), declared.range().last())));
        if (ends.isEmpty()) {
            return new AffectedIntervals(List.of(), 0);
        }
        boolean needsResults = declarations.stream().anyMatch(declared -> declared.equation() != null);
        SpanIndex<DeclaredError> byTime = new SpanIndex<>();
        declarations.forEach(declared -> byTime.add(
                declared.range().from().toEpochSecond(), declared.range().to().toEpochSecond(), declared));
        List<IntervalRun> runs = new ArrayList<>();
        long undecided = 0;
        for (IntervalRange part :
                IntervalRange.of(Collections.min(ends), Collections.max(ends)).parts()) {
            Map<DispatchInterval, PublishedRows<String, ConstraintResult>> results =
                    needsResults ? MarketResults.constraints(history, part) : Map.of();
            for (DispatchInterval interval : part.intervals()) {
                List<YesNoUnknown> answers = byTime.overlapping(interval.endSecond(), interval.endSecond()).stream()
                        .map(declared -> declared.affects(interval, results.get(interval))
                                .bound())
                        .toList();
                if (rejections.contains(interval) || answers.contains(YesNoUnknown.YES)) {
                    IntervalRun.extend(runs, interval);
                } else if (answers.contains(YesNoUnknown.UNKNOWN)) {
                    undecided++;
                }
            }
        }
        return new AffectedIntervals(runs, undecided);
    }

    /** How many of them a window does not hold. */
    long outside(IntervalRange window) {
        return runs.stream()
                .mapToLong(run -> run.intervals() - run.range().within(window).count())
                .sum();
    }
}
