package org.gridledger.projections.nem.prices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Recorded;

/** One table's rows for one interval, with every publication of each. The later publication wins. */
public final class PublishedRows<K, V> {
    private final SortedMap<K, List<PublishedValue<V>>> rows = new TreeMap<>();
    private final List<Recorded<?>> sources = new ArrayList<>();

    /** Takes the next publication, in time order. */
    void add(Recorded<?> source, Map<K, V> values) {
        sources.add(source);
        values.forEach((key, value) ->
                rows.computeIfAbsent(key, k -> new ArrayList<>()).add(new PublishedValue<>(value, source.about(key))));
    }

    /** The current value of each row. */
    public SortedMap<K, PublishedValue<V>> latest() {
        SortedMap<K, PublishedValue<V>> latest = new TreeMap<>();
        rows.forEach((key, all) -> latest.put(key, all.get(all.size() - 1)));
        return latest;
    }

    public Optional<PublishedValue<V>> latest(K key) {
        return Optional.ofNullable(rows.get(key)).map(all -> all.get(all.size() - 1));
    }

    /** Every publication of each row, oldest first. */
    public SortedMap<K, List<PublishedValue<V>>> all() {
        return Collections.unmodifiableSortedMap(rows);
    }

    /** The events that published any of it, oldest first. */
    public List<Recorded<?>> sources() {
        return Collections.unmodifiableList(sources);
    }
}
