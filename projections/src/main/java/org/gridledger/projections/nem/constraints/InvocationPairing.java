package org.gridledger.projections.nem.constraints;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * One set's invocations, as its events are taken in time order. Each is known by its index, and those from AEMO's table
 * come first. Taking an event costs the same however many came before it.
 */
final class InvocationPairing {
    private record Start(DispatchInterval interval, int index) {}

    /** @param before null if the invocation was added */
    private record Change(int index, @Nullable SetInvocation before) {}

    private static final Comparator<Start> IN_ORDER =
            Comparator.comparing(Start::interval).thenComparingInt(Start::index);

    private final List<SetInvocation> invocations = new ArrayList<>();
    private final SpanIndex<Integer> tableRows = new SpanIndex<>();
    private final int tabled;
    private final NavigableSet<Start> starts = new TreeSet<>(IN_ORDER);

    /** The key is null for the invocations that are open. */
    private final Map<@Nullable DispatchInterval, NavigableSet<Start>> byLastInterval = new HashMap<>();

    private final Deque<Change> changes = new ArrayDeque<>();
    private final Map<Long, List<Integer>> changedBy = new HashMap<>();

    /** AEMO edits its rows in place, so only the latest publication of each counts, and only if it was authorised. */
    InvocationPairing(List<Recorded<InvocationPublished>> rows) {
        Map<String, Recorded<InvocationPublished>> latest = new TreeMap<>();
        rows.forEach(row -> latest.put(row.event().invocation(), row));
        latest.values().stream().filter(row -> row.event().active()).forEach(row -> {
            DispatchInterval first = row.event().firstInterval();
            DispatchInterval last = row.event().lastInterval();
            tableRows.add(first.endSecond(), last == null ? Tag.FOREVER : last.endSecond(), size());
            changedBy.put(row.position(), List.of(size()));
            change(
                    size(),
                    new SetInvocation(row.event().set(), first, last, null, List.of(), List.of(Evidence.of(row))));
        });
        tabled = size();
    }

    int size() {
        return invocations.size();
    }

    boolean isFromTable(int index) {
        return index < tabled;
    }

    /** One revocation ends every open invocation, but shows only when the latest ended. Two accounts of one may be an interval apart. */
    SetInvocation get(int index) {
        SetInvocation invocation = invocations.get(index);
        DispatchInterval last = invocation.lastInterval();
        if (last == null || isFromTable(index)) {
            return invocation;
        }
        Start again =
                endingIn(last).ceiling(new Start(invocation.firstInterval().plus(2), 0));
        return again == null || again.interval().isAfter(last)
                ? invocation
                : invocation.invokedAgainFrom(again.interval());
    }

    /** The invocations that have an event among their evidence, in time order. */
    List<SetInvocation> citing(Recorded<?> event) {
        return changedBy.getOrDefault(event.position(), List.of()).stream()
                .map(this::get)
                .toList();
    }

    void take(Recorded<Event> recorded) {
        if (recorded.event() instanceof ConstraintInvoked invoked) {
            changedBy.put(recorded.position(), List.of(invoke(invoked, List.of(Evidence.of(recorded)))));
        } else if (recorded.event() instanceof ConstraintRevoked revoked) {
            changedBy.put(recorded.position(), revoke(revoked, List.of(Evidence.of(recorded))));
        }
    }

    /** A point that {@link #undoTo} can return to. */
    int mark() {
        return changes.size();
    }

    void undoTo(int mark) {
        while (changes.size() > mark) {
            Change change = changes.pop();
            replace(change.index(), change.before());
        }
    }

    /** A second account of an invocation adds evidence to it. Notices give times loosely, so the table may be an interval off. */
    private int invoke(ConstraintInvoked invoked, List<Evidence> evidence) {
        DispatchInterval first = invoked.firstInterval();
        Optional<Integer> known = Stream.concat(
                        tableRows.overlapping(first.endSecond(), first.plus(1).endSecond()).stream()
                                .filter(row -> invocations.get(row).overlaps(IntervalRange.of(first, first.plus(1)))),
                        starts.subSet(new Start(first, tabled), new Start(first, size())).stream()
                                .map(Start::index)
                                .filter(index -> invocations.get(index).covers(first)))
                .findFirst();
        int index = known.orElse(size());
        change(
                index,
                known.map(invocations::get)
                        .map(same -> same.with(same.lastInterval(), invoked.equations(), evidence))
                        .orElseGet(() ->
                                new SetInvocation(invoked.set(), first, null, null, invoked.equations(), evidence)));
        return index;
    }

    private List<Integer> revoke(ConstraintRevoked revoked, List<Evidence> evidence) {
        List<Start> open = endingIn(null).stream()
                .filter(start -> wasMadeBefore(invocations.get(start.index()), revoked))
                .toList();
        boolean oneHasBegun = open.stream().anyMatch(start -> !start.interval().isAfter(revoked.lastInterval()));
        List<Integer> ended = open.stream()
                .filter(start -> !(oneHasBegun && revoked.leavesScheduled(start.interval())))
                .map(Start::index)
                .toList();
        ended.forEach(index -> change(index, invocations.get(index).with(revoked.lastInterval(), List.of(), evidence)));
        return ended;
    }

    private static boolean wasMadeBefore(SetInvocation invocation, ConstraintRevoked revoked) {
        return !invocation.evidence().get(0).at().isAfter(revoked.at())
                || !invocation.firstInterval().isAfter(revoked.lastInterval());
    }

    private void change(int index, SetInvocation now) {
        changes.push(new Change(index, index < size() ? invocations.get(index) : null));
        replace(index, now);
    }

    /** Adds, changes or, given null, removes an invocation. Only the last can be added or removed. */
    private void replace(int index, @Nullable SetInvocation now) {
        if (index < size()) {
            SetInvocation before = invocations.get(index);
            starts.remove(new Start(before.firstInterval(), index));
            endingIn(before.lastInterval()).remove(new Start(before.firstInterval(), index));
        }
        if (now == null) {
            invocations.remove(index);
            return;
        }
        if (index < size()) {
            invocations.set(index, now);
        } else {
            invocations.add(now);
        }
        starts.add(new Start(now.firstInterval(), index));
        endingIn(now.lastInterval()).add(new Start(now.firstInterval(), index));
    }

    private NavigableSet<Start> endingIn(@Nullable DispatchInterval last) {
        return byLastInterval.computeIfAbsent(last, any -> new TreeSet<>(IN_ORDER));
    }
}
