package org.gridledger.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;

/** One incident's security entries under their present names, by the violations and plans that they name. */
final class SecurityNameIndex {
    private record Name(NameKind kind, String name) {}

    private final Map<Long, Recorded<Event>> byPosition = new HashMap<>();
    private final Map<Name, SortedSet<Long>> positions = new HashMap<>();

    SecurityNameIndex(List<Recorded<Event>> entries) {
        entries.forEach(this::put);
    }

    /** Adds an entry, or replaces the one at its position. */
    void put(Recorded<Event> entry) {
        Recorded<Event> before = byPosition.put(entry.position(), entry);
        if (before != null) {
            positionsOfNamesIn(before).forEach(named -> named.remove(entry.position()));
        }
        positionsOfNamesIn(entry).forEach(named -> named.add(entry.position()));
    }

    /** In position order. */
    List<Recorded<Event>> naming(NameKind kind, String name) {
        return positions.getOrDefault(new Name(kind, name), Collections.emptySortedSet()).stream()
                .map(position -> Objects.requireNonNull(byPosition.get(position)))
                .toList();
    }

    private List<SortedSet<Long>> positionsOfNamesIn(Recorded<Event> entry) {
        List<SortedSet<Long>> found = new ArrayList<>();
        for (NameKind kind : List.of(NameKind.VIOLATION, NameKind.PLAN)) {
            kind.namesIn(entry)
                    .forEach(
                            name -> found.add(positions.computeIfAbsent(new Name(kind, name), any -> new TreeSet<>())));
        }
        return found;
    }
}
