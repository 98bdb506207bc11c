package org.gridledger.projections;

import java.util.Optional;

/**
 * A part of an answer that many questions share: a pure function of a history. Implement it as a record whose fields are
 * its arguments, and call it through {@link History#resultOf}. Nobody may change its result, which must hold neither the
 * history nor its position.
 */
public interface HistoryFunction<T> {
    T apply(History history);

    /** One whose result {@linkplain LogFunction#changesRarely changes rarely}. */
    interface Steady<T> extends HistoryFunction<T> {}

    /** See {@link LogFunction#ofNoEvents}. */
    default Optional<T> ofNoEvents() {
        return Optional.empty();
    }
}
