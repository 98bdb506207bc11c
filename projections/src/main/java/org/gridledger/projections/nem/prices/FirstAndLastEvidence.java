package org.gridledger.projections.nem.prices;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;

/** The first and last events behind a figure. A season's would fill a book, and the rest lie between these. */
public final class FirstAndLastEvidence {
    private List<Recorded<?>> first = List.of();
    private Supplier<List<Recorded<?>>> last = List::of;

    /** Takes the next interval's events, in time order. */
    public void add(Supplier<List<Recorded<?>>> sources) {
        if (first.isEmpty()) {
            first = sources.get();
        }
        last = sources;
    }

    public List<Evidence> evidence() {
        return evidenceWith(List.of());
    }

    public List<Evidence> evidenceWith(List<Recorded<?>> others) {
        return Evidence.of(
                Stream.of(first, others, last.get()).flatMap(List::stream).toList());
    }
}
