package org.gridledger.projections.nem.summaries;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.gridledger.projections.History;

/** The stored days that bear on one position of a ledger. Days are counted as {@link LocalDate#toEpochDay} counts. */
public interface StoredDays {
    /** What a log has unless its owner supplies better. */
    StoredDays NONE = (first, last) -> Optional.empty();

    /**
     * The days of a span.
     *
     * @param stored in order, as they were at some position, which may be earlier or later than the log's
     * @param changed those that the log's events have touched since that position, whether or not they are stored
     */
    record Span(List<StoredDay> stored, SortedSet<Long> changed) {}

    /** The days from one to another, both included. It is empty if they must all be read from their events. */
    Optional<Span> between(long first, long last);

    static StoredDays of(History history) {
        return history.log().derived(StoredDays.class, () -> NONE);
    }
}
