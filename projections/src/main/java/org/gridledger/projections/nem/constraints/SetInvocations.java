package org.gridledger.projections.nem.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.ConstraintEvent.ConstraintSetDefined;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;

/** Pairs each set's invocations with its revocations, from commands, notices and AEMO's invocation table. */
public final class SetInvocations {
    private SetInvocations() {}

    /** The invocations in force for any interval of a range, by set and then time. */
    public static List<SetInvocation> during(History history, IntervalRange range) {
        return history.select(ConstraintEvent.INVOCATIONS.during(range), ConstraintEvent.OfSet.class).stream()
                .map(recorded -> recorded.event().set())
                .distinct()
                .sorted()
                .flatMap(set -> of(history, set).stream())
                .filter(invocation -> invocation.overlaps(range))
                .toList();
    }

    /** Every invocation of one set, in time order. */
    public static List<SetInvocation> of(History history, String set) {
        List<Recorded<Event>> events = history.select(Tag.stream(ConstraintEvent.streamOf(set)), Event.class);
        List<SetInvocation> invocations = tabled(events);
        int tabled = invocations.size();
        for (Recorded<Event> recorded : events) {
            List<Evidence> evidence = List.of(Evidence.of(recorded));
            if (recorded.event() instanceof ConstraintInvoked invoked) {
                invoke(invocations, tabled, invoked, evidence);
            } else if (recorded.event() instanceof ConstraintRevoked revoked) {
                boolean oneHasBegun = invocations.stream()
                        .anyMatch(open -> endedBy(open, revoked) && open.covers(revoked.lastInterval()));
                invocations.replaceAll(open ->
                        endedBy(open, revoked) && !(oneHasBegun && revoked.leavesScheduled(open.firstInterval()))
                                ? open.with(revoked.lastInterval(), List.of(), evidence)
                                : open);
            }
        }
        invocations.subList(tabled, invocations.size()).replaceAll(spell -> spell.among(invocations));
        List<Recorded<ConstraintSetDefined>> versions = Recorded.only(ConstraintSetDefined.class, events);
        return invocations.stream()
                .map(invocation -> withDefinedEquations(invocation, versions))
                .sorted(Comparator.comparing(SetInvocation::firstInterval))
                .toList();
    }

    /** AEMO edits its rows in place, so only the latest publication of each counts, and only if it was authorised. */
    private static List<SetInvocation> tabled(List<Recorded<Event>> events) {
        Map<String, Recorded<InvocationPublished>> latest = new TreeMap<>();
        Recorded.only(InvocationPublished.class, events)
                .forEach(row -> latest.put(row.event().invocation(), row));
        return latest.values().stream()
                .filter(row -> row.event().active())
                .map(row -> new SetInvocation(
                        row.event().set(),
                        row.event().firstInterval(),
                        row.event().lastInterval(),
                        null,
                        List.of(),
                        List.of(Evidence.of(row))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A second account of an invocation adds evidence to it. Notices give times loosely, so the table may be an interval off. */
    private static void invoke(
            List<SetInvocation> invocations, int tabled, ConstraintInvoked invoked, List<Evidence> evidence) {
        DispatchInterval first = invoked.firstInterval();
        for (int i = 0; i < invocations.size(); i++) {
            SetInvocation known = invocations.get(i);
            if (i < tabled
                    ? known.overlaps(IntervalRange.of(first, first.plus(1)))
                    : known.firstInterval().equals(first) && known.covers(first)) {
                invocations.set(i, known.with(known.lastInterval(), invoked.equations(), evidence));
                return;
            }
        }
        invocations.add(new SetInvocation(invoked.set(), first, null, null, invoked.equations(), evidence));
    }

    private static boolean endedBy(SetInvocation invocation, ConstraintRevoked revoked) {
        boolean madeBefore = !invocation.evidence().get(0).at().isAfter(revoked.at())
                || !invocation.firstInterval().isAfter(revoked.lastInterval());
        return invocation.lastInterval() == null && madeBefore;
    }

    private static SetInvocation withDefinedEquations(
            SetInvocation invocation, List<Recorded<ConstraintSetDefined>> versions) {
        return versions.stream()
                .filter(version -> !version.event()
                        .effective()
                        .isAfter(invocation.firstInterval().end()))
                .max(Comparator.comparing((Recorded<ConstraintSetDefined> version) ->
                                version.event().effective())
                        .thenComparingInt(version -> version.event().version()))
                .map(version -> invocation.with(
                        invocation.lastInterval(), version.event().equations(), List.of(Evidence.of(version))))
                .orElse(invocation);
    }
}
