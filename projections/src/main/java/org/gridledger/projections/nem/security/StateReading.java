package org.gridledger.projections.nem.security;

import java.util.List;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;

/**
 * A state, and the events that put the system in it.
 *
 * @param added those of the events that the source's reading before this one may not have had
 */
record StateReading(SecurityState state, Supplier<List<Recorded<?>>> grounds, List<Recorded<?>> added) {
    static StateReading of(SecurityState state, List<Recorded<?>> because) {
        return new StateReading(state, () -> because, because);
    }

    List<Recorded<?>> because() {
        return grounds.get();
    }
}
