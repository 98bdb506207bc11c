package org.gridledger.projections.nem.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;

/** One set's invocations as they were known at each step of a replay, carried from one step to the next. */
public final class RunningInvocations {
    private final List<Recorded<Event>> events;
    private InvocationPairing pairing = new InvocationPairing(List.of());

    /** How many events came before the second of the last step, and the pairing's mark after taking them. */
    private int settled;

    private int settledMark;

    /** How many events are no later than the second of the last step, and the index of the last row of AEMO's table among them. */
    private int end;

    private int lastRow = -1;
    private final Map<String, List<Recorded<InvocationPublished>>> rowsByInvocation = new HashMap<>();
    private boolean hasRevocations;

    /** Takes all of the set's events, in the order that conclusions are drawn in. */
    public RunningInvocations(List<Recorded<Event>> events) {
        this.events = events;
    }

    /**
     * When the invocations that cite a step were in force, as known just after it. Steps are given in a timeline's order. That differs
     * from the order of pairing within one second, so the events of the step's own second are paired again each time.
     */
    public List<SetInvocation> citing(Recorded<?> step, Predicate<Recorded<?>> counts) {
        long second = step.at().toEpochSecond();
        for (; end < events.size() && events.get(end).at().toEpochSecond() <= second; end++) {
            events.get(end).as(InvocationPublished.class).ifPresent(published -> {
                lastRow = end;
                rowsByInvocation
                        .computeIfAbsent(published.event().invocation(), any -> new ArrayList<>())
                        .add(published);
            });
            hasRevocations |= events.get(end).event() instanceof ConstraintRevoked;
        }
        Recorded<InvocationPublished> row = step.as(InvocationPublished.class).orElse(null);
        if (row != null && (row.event().lastInterval() != null || !hasRevocations)) {
            // Only a revocation can change when a row is in force, and only if the row has no end.
            return new InvocationPairing(
                            rowsByInvocation.getOrDefault(row.event().invocation(), List.of()).stream()
                                    .filter(counts)
                                    .toList())
                    .citing(step);
        }
        if (lastRow >= settled) {
            // A row of AEMO's table can be the first account of any earlier invocation.
            pairing = new InvocationPairing(Recorded.only(
                    InvocationPublished.class,
                    events.subList(0, end).stream().filter(counts).toList()));
            settled = 0;
        } else {
            pairing.undoTo(settledMark);
        }
        for (; settled < end && events.get(settled).at().toEpochSecond() < second; settled++) {
            if (counts.test(events.get(settled))) {
                pairing.take(events.get(settled));
            }
        }
        settledMark = pairing.mark();
        events.subList(settled, end).stream().filter(counts).forEach(pairing::take);
        return counts.test(step) ? pairing.citing(step) : List.of();
    }
}
