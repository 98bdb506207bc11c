package org.gridledger.log;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridledger.events.SameTimeOrder;
import org.gridledger.events.SecurityEvent;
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
    private static final Comparator<SecurityEvent> IN_ORDER_OF_EFFECT = Comparator.comparing(
                    SecurityEvent::effectiveAt, OffsetDateTime.timeLineOrder())
            .thenComparingInt(SameTimeOrder::rank);

    private final SortedSet<String> violations = new TreeSet<>();
    private final SortedSet<String> plans = new TreeSet<>();

    /**
     * Takes entries by the moments that they speak of, and gives them back in the order taken.
     *
     * @param impossible is given each entry that nothing allows, such as the clearing of a violation that is not open
     */
    public <T> List<T> takeAll(List<T> recorded, Function<T, SecurityEvent> eventOf, Consumer<T> impossible) {
        List<T> entries = recorded.stream()
                .sorted(Comparator.comparing(eventOf, IN_ORDER_OF_EFFECT))
                .toList();
        List<T> taken = new ArrayList<>();
        for (int start = 0, end = 0; start < entries.size(); start = end) {
            OffsetDateTime moment = eventOf.apply(entries.get(start)).effectiveAt();
            while (end < entries.size()
                    && eventOf.apply(entries.get(end)).effectiveAt().isEqual(moment)) {
                end++;
            }
            List<T> sameMoment = entries.subList(start, end);
            Waiting waiting = sameMoment.size() == 1
                    ? null
                    : new Waiting(sameMoment.stream().map(eventOf).toList());
            for (int left = sameMoment.size(); left > 0; left--) {
                Cancellation.check();
                T next = sameMoment.get(waiting == null ? 0 : waiting.removeFirst());
                SecurityEvent event = eventOf.apply(next);
                if (!isPossible(event)) {
                    impossible.accept(next);
                }
                take(event);
                if (waiting != null) {
                    waiting.reorderAfter(event);
                }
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

    /** The entries of one moment that have not been taken, known by their indexes and ordered by their turns. */
    private final class Waiting {
        private final List<SecurityEvent> events;
        private final int[] turns;
        private final NavigableSet<Integer> queue;
        private final Map<String, Integer> flagsLeft = new HashMap<>();

        /** The entries whose turn depends on a violation, and those whose turn depends on a plan. */
        private final Map<String, List<Integer>> byViolation = new HashMap<>();

        private final Map<String, List<Integer>> byPlan = new HashMap<>();

        Waiting(List<SecurityEvent> events) {
            this.events = events;
            int[] turnOf = new int[events.size()];
            this.turns = turnOf;
            this.queue = new TreeSet<>(
                    Comparator.<Integer>comparingInt(index -> turnOf[index]).thenComparingInt(index -> index));
            for (int index = 0; index < turns.length; index++) {
                SecurityEvent event = events.get(index);
                if (event instanceof ViolationFlagged flag) {
                    flagsLeft.merge(flag.violation(), 1, Integer::sum);
                    listUnder(byViolation, flag.violation()).add(index);
                } else if (event instanceof ViolationCleared cleared) {
                    listUnder(byViolation, cleared.violation()).add(index);
                } else if (event instanceof PlanAgreed agreed) {
                    listUnder(byViolation, agreed.violation()).add(index);
                } else if (event instanceof PlanWithdrawn withdrawn) {
                    listUnder(byPlan, withdrawn.plan()).add(index);
                }
            }
            IntStream.range(0, turns.length).forEach(this::enqueue);
        }

        int removeFirst() {
            return Objects.requireNonNull(queue.pollFirst());
        }

        void reorderAfter(SecurityEvent taken) {
            if (taken instanceof ViolationFlagged flag) {
                flagsLeft.computeIfPresent(flag.violation(), (name, left) -> left == 1 ? null : left - 1);
                reorder(listUnder(byViolation, flag.violation()));
            } else if (taken instanceof ViolationCleared cleared) {
                reorder(listUnder(byViolation, cleared.violation()));
            } else if (taken instanceof PlanAgreed agreed) {
                reorder(listUnder(byPlan, agreed.plan()));
            } else if (taken instanceof PlanWithdrawn withdrawn) {
                reorder(listUnder(byPlan, withdrawn.plan()));
            }
        }

        private void reorder(List<Integer> indexes) {
            for (Integer index : indexes) {
                if (queue.remove(index)) {
                    enqueue(index);
                }
            }
        }

        private void enqueue(int index) {
            turns[index] = turn(events.get(index), flagsLeft.keySet());
            queue.add(index);
        }

        private static List<Integer> listUnder(Map<String, List<Integer>> lists, String name) {
            return lists.computeIfAbsent(name, any -> new ArrayList<>());
        }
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
