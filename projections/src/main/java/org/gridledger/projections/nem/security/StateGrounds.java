package org.gridledger.projections.nem.security;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.log.SpanIndex;

/**
 * What speaks for each state, from one reading to the next. A ground is stored once, with the readings that it lasts for,
 * so that a reading need not copy all those that stand.
 */
final class StateGrounds {
    /** A state, and the entries by which one violation or statement puts the system in it. */
    record Ground(SecurityState state, List<Recorded<?>> entries) {}

    /** @param from the number of the first reading that it is part of */
    private record Held(int holder, int from, Ground ground) {}

    private final Map<Integer, Held> standing = new HashMap<>();
    private final Map<SecurityState, Integer> standingByState = new EnumMap<>(SecurityState.class);
    private final Map<SecurityState, SpanIndex<Held>> ended = new EnumMap<>(SecurityState.class);
    private final List<Held> sinceLastReading = new ArrayList<>();
    private int readings;

    /** Gives a holder's ground, in place of any earlier one. Grounds are cited in the order of their holders. */
    void set(int holder, Ground ground) {
        remove(holder);
        Held held = new Held(holder, readings, ground);
        standing.put(holder, held);
        standingByState.merge(ground.state(), 1, Integer::sum);
        sinceLastReading.add(held);
    }

    void remove(int holder) {
        Held held = standing.remove(holder);
        if (held != null) {
            standingByState.computeIfPresent(held.ground().state(), (state, count) -> count == 1 ? null : count - 1);
            if (held.from() < readings) {
                endedIn(held.ground().state()).add(held.from(), readings - 1, held);
            }
        }
    }

    /** The worst state that has a ground. All its grounds can be asked for only after {@link #finish}. */
    StateReading read() {
        SecurityState state = standingByState.keySet().stream().findFirst().orElse(SecurityState.UNKNOWN);
        List<Held> added = sinceLastReading.stream()
                .filter(held -> held.ground().state() == state && held.equals(standing.get(held.holder())))
                .toList();
        sinceLastReading.clear();
        int number = readings++;
        Supplier<List<Recorded<?>>> all = () -> entriesOf(endedIn(state).overlapping(number, number));
        return new StateReading(state, all, entriesOf(added));
    }

    void finish() {
        List.copyOf(standing.keySet()).forEach(this::remove);
    }

    private SpanIndex<Held> endedIn(SecurityState state) {
        return ended.computeIfAbsent(state, any -> new SpanIndex<>());
    }

    private static List<Recorded<?>> entriesOf(List<Held> grounds) {
        return grounds.stream()
                .sorted(Comparator.comparingInt(Held::holder))
                .flatMap(held -> held.ground().entries().stream())
                .toList();
    }
}
