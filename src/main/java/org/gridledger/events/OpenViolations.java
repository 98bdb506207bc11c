package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;

/**
 * The violations that are open and the plans that are agreed, as an incident's security entries are taken in turn.
 *
 * <p>Entries of one moment are put in the order in which each is possible. A violation that is both cleared and flagged
 * at 08:10 was cleared first if it was open before, and flagged first if it was not.
 */
public final class OpenViolations {
    private final SortedSet<String> violations = new TreeSet<>();
    private final SortedSet<String> plans = new TreeSet<>();

    /**
     * Takes entries that are in time order, and gives them back in the order taken.
     *
     * @param impossible is given each entry that nothing allows, such as the clearing of a violation that is not open
     */
    public <T> List<T> takeAll(List<T> entries, Function<T, SecurityEvent> eventOf, Consumer<T> impossible) {
        List<T> taken = new ArrayList<>();
        for (int start = 0, end = 0; start < entries.size(); start = end) {
            OffsetDateTime moment = eventOf.apply(entries.get(start)).at();
            while (end < entries.size() && eventOf.apply(entries.get(end)).at().isEqual(moment)) {
                end++;
            }
            List<T> waiting = new ArrayList<>(entries.subList(start, end));
            while (!waiting.isEmpty()) {
                Cancellation.check();
                Set<String> toBeFlagged = waiting.stream()
                        .map(eventOf)
                        .flatMap(event ->
                                event instanceof ViolationFlagged flag ? Stream.of(flag.violation()) : Stream.empty())
                        .collect(Collectors.toSet());
                T next = Collections.min(
                        waiting, Comparator.comparingInt(entry -> turn(eventOf.apply(entry), toBeFlagged)));
                waiting.remove(next);
                if (!isPossible(eventOf.apply(next))) {
                    impossible.accept(next);
                }
                take(eventOf.apply(next));
                taken.add(next);
            }
        }
        return taken;
    }

    public SortedSet<String> violations() {
        return Collections.unmodifiableSortedSet(violations);
    }

    public SortedSet<String> plans() {
        return Collections.unmodifiableSortedSet(plans);
    }

    private int turn(SecurityEvent event, Set<String> toBeFlagged) {
        if (event instanceof StateDeclared) {
            return 6;
        }
        if (!isPossible(event)) {
            return 5;
        }
        if (event instanceof PlanAgreed agreed) {
            return toBeFlagged.contains(agreed.violation()) ? 4 : 1;
        }
        return event instanceof PlanWithdrawn ? 0 : event instanceof ViolationFlagged ? 2 : 3;
    }

    private boolean isPossible(SecurityEvent event) {
        if (event instanceof ViolationFlagged flag) {
            return !violations.contains(flag.violation());
        }
        if (event instanceof ViolationCleared cleared) {
            return violations.contains(cleared.violation());
        }
        if (event instanceof PlanAgreed agreed) {
            return violations.contains(agreed.violation());
        }
        return !(event instanceof PlanWithdrawn withdrawn) || plans.contains(withdrawn.plan());
    }

    private void take(SecurityEvent event) {
        if (event instanceof ViolationFlagged flag) {
            violations.add(flag.violation());
        } else if (event instanceof ViolationCleared cleared) {
            violations.remove(cleared.violation());
        } else if (event instanceof PlanAgreed agreed) {
            plans.add(agreed.plan());
        } else if (event instanceof PlanWithdrawn withdrawn) {
            plans.remove(withdrawn.plan());
        }
    }
}
