package org.gridledger.events;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.text.Text;

/** Finds and cites the lines of an event's {@linkplain TableRows rows}. Lines are kept in maps, by the row's name. */
public final class RowLines {
    /** A citation of a whole event names this many scattered rows. With more, it gives only where they start. */
    private static final int MAX_NAMED = 8;

    /** A citation of chosen rows names this many. */
    private static final int MAX_CITED = 12;

    private RowLines() {}

    /** Empty if the event has one row, or was imported before the line of each row was stored. */
    public static Map<String, Long> of(Recorded<?> recorded) {
        List<Long> stored = recorded.provenance().lines();
        if (stored == null || !(recorded.event() instanceof TableRows table)) {
            return Map.of();
        }
        List<String> rows = table.rows();
        Map<String, Long> lines = new TreeMap<>();
        for (int i = 0; i < Math.min(rows.size(), stored.size()); i++) {
            lines.put(rows.get(i), stored.get(i));
        }
        return lines;
    }

    /** The lines of those of some rows that a block has. */
    public static Map<String, Long> of(BlockPublished block, Collection<String> rows) {
        RowColumns columns = block.decoded();
        Map<String, Long> lines = new TreeMap<>();
        rows.forEach(row ->
                columns.find(row).ifPresent(index -> lines.put(row, columns.cell(BlockColumn.LINE, index))));
        return lines;
    }

    /** The lines of those of some rows that the event has. */
    public static Map<String, Long> only(Map<String, Long> lines, Collection<String> rows) {
        if (lines.isEmpty() || rows.isEmpty()) {
            return Map.of();
        }
        Map<String, Long> kept = new TreeMap<>(lines);
        kept.keySet().retainAll(rows);
        return kept;
    }

    /** The source of some of an event's rows; or, given none, of the whole event. */
    public static String citation(Recorded<?> recorded, Map<String, Long> cited) {
        Origin origin = recorded.provenance().origin();
        if (origin != null && recorded.event() instanceof BlockPublished) {
            return origin.name() + (cited.isEmpty() ? rowsFrom(origin.line()) : suffix(cited));
        }
        if (origin == null || !recorded.isImportedFact() || !(recorded.event() instanceof TableRows table)) {
            return recorded.provenance().citation();
        }
        if (!cited.isEmpty()) {
            return origin.name() + suffix(cited);
        }
        if (table.isSelection()) {
            return origin.name() + rowsFrom(origin.line());
        }
        Map<String, Long> all = of(recorded);
        if (all.isEmpty()) {
            return table.rows().size() > 1 ? origin.name() + rowsFrom(origin.line()) : origin.place();
        }
        return origin.name()
                + (all.size() <= MAX_NAMED || areConsecutive(all)
                        ? suffix(all)
                        : rowsFrom(Collections.min(all.values())));
    }

    /** What follows a file's name: {@code :6}, {@code :3-7}, or {@code :3 (NSW1), :6 (VIC1)}. */
    public static String suffix(Map<String, Long> lines) {
        if (areConsecutive(lines)) {
            long first = Collections.min(lines.values());
            return ":" + first + (lines.size() == 1 ? "" : "-" + (first + lines.size() - 1));
        }
        if (lines.size() > MAX_CITED) {
            return ", " + Text.count(lines.size(), "row") + " from line " + Collections.min(lines.values());
        }
        return lines.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(row -> ":" + row.getValue() + " (" + row.getKey() + ")")
                .collect(Collectors.joining(", "));
    }

    private static String rowsFrom(long line) {
        return ", rows from line " + line;
    }

    private static boolean areConsecutive(Map<String, Long> lines) {
        return Collections.max(lines.values()) - Collections.min(lines.values()) == lines.size() - 1;
    }
}
