package org.gridledger.importing.io.table;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridledger.events.Event;
import org.gridledger.importing.io.format.ImportSink;
import org.jspecify.annotations.Nullable;

/**
 * What a group of rows said at one time. A file may hold a row more than once, as first published and as later
 * changed; a later publication holds the rows that it changed, and the others as they stood.
 *
 * @param at the latest {@code LASTCHANGED} of its rows, or null if they have none
 * @param row the first of its own rows
 * @param lines the line that each value was read from, by the name of its key
 */
public record RowVersion<K, V>(@Nullable OffsetDateTime at, Map<K, V> values, TableRow row, Map<String, Long> lines) {
    private record Version<K, V>(K key, V value, @Nullable OffsetDateTime at, TableRow row) {}

    /** The publications in a group, earliest first. */
    public static <K extends Comparable<? super K>, V> List<RowVersion<K, V>> in(
            List<TableRow> rows, Function<TableRow, K> key, Function<TableRow, V> value) {
        List<Version<K, V>> versions = new ArrayList<>(rows.size());
        for (TableRow row : rows) {
            versions.add(new Version<>(key.apply(row), value.apply(row), row.optionalTime("LASTCHANGED"), row));
        }
        versions.sort(Comparator.<Version<K, V>, OffsetDateTime>comparing(
                        version -> Objects.requireNonNullElse(version.at(), OffsetDateTime.MIN))
                .thenComparingInt(version -> -version.row().columns().version()));
        List<RowVersion<K, V>> publications = new ArrayList<>(1);
        Map<K, Version<K, V>> standing = new TreeMap<>();
        Set<K> changed = new HashSet<>();
        TableRow cited = rows.get(0);
        OffsetDateTime at = null;
        for (Version<K, V> version : versions) {
            Version<K, V> earlier = standing.get(version.key());
            if (earlier != null && repeats(version, earlier)) {
                continue;
            }
            if (changed.contains(version.key())) {
                publications.add(of(at, standing, cited));
                changed.clear();
            }
            cited = changed.isEmpty() ? version.row() : cited;
            changed.add(version.key());
            standing.put(version.key(), version);
            at = version.at();
        }
        publications.add(of(at, standing, cited));
        return publications;
    }

    /** The daily report gives each row under an old header as well as the current one. */
    private static boolean repeats(Version<?, ?> version, Version<?, ?> earlier) {
        return Objects.equals(version.at(), earlier.at())
                && (version.value().equals(earlier.value())
                        || version.row().columns().version()
                                < earlier.row().columns().version());
    }

    private static <K extends Comparable<? super K>, V> RowVersion<K, V> of(
            @Nullable OffsetDateTime at, Map<K, Version<K, V>> standing, TableRow cited) {
        Map<K, V> values = new TreeMap<>();
        Map<String, Long> lines = new HashMap<>();
        standing.forEach((key, version) -> {
            values.put(key, version.value());
            lines.put(key.toString(), version.row().line());
        });
        return new RowVersion<>(at, values, cited, lines);
    }

    /** Publishes a fact that holds some or all of these rows. */
    public void publish(Event event, ImportSink sink) {
        sink.publish(event, row.line(), lines);
    }

    /** When it was published, or a time to stand in if the rows do not say. */
    public OffsetDateTime atOr(OffsetDateTime inferred) {
        return at == null ? inferred : at;
    }
}
