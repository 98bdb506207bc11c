package org.gridledger.projections.nem.congestion;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.History;

/** One dispatch run's constraint results, as they stand after every publication. */
final class ConstraintSolution {
    /** One equation's result, and the event that gave it. */
    record Row(ConstraintResult value, Recorded<?> source) {}

    private final SortedMap<String, Row> rows = new TreeMap<>();
    private boolean whole;

    /** The runs that have constraint results under a tag: the pricing runs', or the physical runs'. */
    static SortedMap<DispatchInterval, ConstraintSolution> under(History history, Tag tag) {
        SortedMap<DispatchInterval, ConstraintSolution> solutions = new TreeMap<>();
        for (Recorded<DispatchPublished> published : history.select(tag, DispatchPublished.class)) {
            DispatchPublished run = published.event();
            if (run.allConstraints() || !run.constraints().isEmpty()) {
                solutions
                        .computeIfAbsent(run.interval(), any -> new ConstraintSolution())
                        .add(published);
            }
        }
        return solutions;
    }

    Collection<Row> rows() {
        return rows.values();
    }

    /** Whether the whole table was seen, so that an equation not listed did not bind. */
    boolean isWhole() {
        return whole;
    }

    private void add(Recorded<DispatchPublished> published) {
        if (published.event().allConstraints()) {
            whole = true;
            rows.values().removeIf(row -> row.source().at().isBefore(published.at()));
        }
        published
                .event()
                .constraints()
                .forEach(result -> rows.put(result.equation(), new Row(result, published.about(result.equation()))));
    }
}
