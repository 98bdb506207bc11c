package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.prices.BindingResult;
import org.gridledger.projections.nem.prices.MarketResults;
import org.gridledger.projections.nem.prices.PublishedRows;
import org.gridledger.text.YesNoUnknown;

/** The intervals that a scheduling error affected: those rejected or declared, and with an equation, only where it bound. */
record AffectedIntervals(List<IntervalRun> runs, long undecided) {

    static AffectedIntervals of(
            History history, List<Recorded<SchedulingErrorDeclared>> declarations, List<DispatchInterval> rejected) {
        List<DispatchInterval> ends = new ArrayList<>(rejected);
        declarations.forEach(declared -> ends.addAll(
                List.of(declared.event().firstInterval(), declared.event().lastInterval())));
        List<IntervalRun> runs = new ArrayList<>();
        long undecided = 0;
        for (IntervalRange part : ends.isEmpty()
                ? List.<IntervalRange>of()
                : IntervalRange.of(Collections.min(ends), Collections.max(ends)).parts()) {
            SortedSet<DispatchInterval> affected =
                    new TreeSet<>(rejected.stream().filter(part::contains).toList());
            Set<DispatchInterval> unknown = new HashSet<>();
            declarations.forEach(declared -> sort(history, declared.event(), part, affected, unknown));
            unknown.removeAll(affected);
            undecided += unknown.size();
            affected.forEach(interval -> IntervalRun.extend(runs, interval));
        }
        return new AffectedIntervals(runs, undecided);
    }

    private static void sort(
            History history,
            SchedulingErrorDeclared declared,
            IntervalRange part,
            Set<DispatchInterval> affected,
            Set<DispatchInterval> unknown) {
        IntervalRange range = declared.range().within(part);
        String equation = declared.whenBinding();
        if (equation == null) {
            affected.addAll(range.intervals());
            return;
        }
        Map<DispatchInterval, PublishedRows<String, ConstraintResult>> results =
                MarketResults.constraints(history, range);
        for (DispatchInterval interval : range.intervals()) {
            YesNoUnknown bound =
                    BindingResult.of(equation, results.get(interval)).bound();
            if (bound != YesNoUnknown.NO) {
                (bound == YesNoUnknown.YES ? affected : unknown).add(interval);
            }
        }
    }
}
