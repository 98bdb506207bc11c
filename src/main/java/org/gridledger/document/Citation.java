package org.gridledger.document;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;

/**
 * An event that a document cites.
 *
 * @param rows the names of the rows that are meant, such as {@code VIC1}; empty for the whole event
 */
public record Citation(long position, Set<String> rows) {
    public static Citation whole(long position) {
        return new Citation(position, Set.of());
    }

    public static Citation of(Evidence evidence) {
        return new Citation(evidence.position(), evidence.lines().keySet());
    }

    public static List<Citation> of(Collection<Evidence> evidence) {
        return merged(evidence.stream().map(Citation::of));
    }

    /** Each event once, with all the rows that were cited of it, in the order given. */
    public static List<Citation> merged(Stream<Citation> citations) {
        Map<Long, Citation> byPosition = new LinkedHashMap<>();
        citations.forEach(each -> byPosition.merge(each.position, each, Citation::and));
        return List.copyOf(byPosition.values());
    }

    /** The citation of one row of the same event. */
    public Citation about(String row) {
        return new Citation(position, Set.of(row));
    }

    private Citation and(Citation other) {
        Set<String> both = new HashSet<>(rows);
        both.addAll(other.rows);
        return rows.isEmpty() || other.rows.isEmpty() ? whole(position) : new Citation(position, both);
    }
}
