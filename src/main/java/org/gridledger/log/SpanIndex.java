package org.gridledger.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds the items whose span overlaps another, without looking at them all. Spans are grouped by their length, in powers
 * of two, so that a search knows how far before its own start each group's matches can begin.
 */
public final class SpanIndex<T> {
    private record Entry<T>(int order, long from, long to, T item) {}

    private final List<Entry<T>> entries = new ArrayList<>();
    private final Map<Long, NavigableMap<Long, List<Entry<T>>>> byLengthThenStart = new HashMap<>();

    /** Adds an item with a span that includes both its ends. */
    public void add(long from, long to, T item) {
        Entry<T> entry = new Entry<>(entries.size(), from, to, item);
        entries.add(entry);
        byLengthThenStart
                .computeIfAbsent(lengthLimit(entry), any -> new TreeMap<>())
                .computeIfAbsent(from, any -> new ArrayList<>(1))
                .add(entry);
    }

    /** Undoes the latest {@link #add}. */
    public void removeLast() {
        Entry<T> entry = entries.remove(entries.size() - 1);
        List<Entry<T>> sameStart =
                Objects.requireNonNull(Objects.requireNonNull(byLengthThenStart.get(lengthLimit(entry)))
                        .get(entry.from()));
        sameStart.remove(sameStart.size() - 1);
    }

    /** The items that overlap a span, in the order that they were added. */
    public List<T> overlapping(long from, long to) {
        if (entries.isEmpty()) {
            return List.of();
        }
        List<Entry<T>> found = new ArrayList<>();
        byLengthThenStart.forEach((limit, byStart) -> {
            for (List<Entry<T>> sameStart :
                    byStart.subMap(Math.min(from - limit, to), true, to, true).values()) {
                for (Entry<T> entry : sameStart) {
                    if (entry.to() >= from) {
                        found.add(entry);
                    }
                }
            }
        });
        found.sort(Comparator.comparingInt(Entry::order));
        return found.stream().map(Entry::item).toList();
    }

    private static long lengthLimit(Entry<?> entry) {
        return 2 * Long.highestOneBit(Math.max(0, entry.to() - entry.from()));
    }
}
