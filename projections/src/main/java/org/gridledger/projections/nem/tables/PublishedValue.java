package org.gridledger.projections.nem.tables;

import org.gridledger.events.Recorded;

/** One row's value, and where it was published. */
public record PublishedValue<V>(V value, Publication publication, Object row) {
    /** The event, citing this value's own row. */
    public Recorded<?> source() {
        return publication.source().about(row);
    }

    public long atSecond() {
        return publication.atSecond();
    }

    /** Another figure of the same row. */
    public <W> PublishedValue<W> with(W other) {
        return new PublishedValue<>(other, publication, row);
    }
}
