package org.gridledger.log;

import java.util.Optional;

/**
 * A pure function of the events that it selects. Implement it as a record whose fields are its arguments, since two
 * that are equal are taken to give the same result. Nobody may change that result, and it must not hold the log's size.
 */
public interface LogFunction<T> {
    T apply(EventLog log);

    /**
     * Whether it reads much and gives a short list that seldom changes. What calls it then depends on that list, and not
     * on all that was read to make it.
     */
    default boolean changesRarely() {
        return false;
    }

    /** What it gives if it finds no event, where that is known without working it out. */
    default Optional<T> ofNoEvents() {
        return Optional.empty();
    }
}
