package org.gridledger.projections.nem.prices;

import java.util.List;
import java.util.Optional;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Recorded;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Answer;
import org.jspecify.annotations.Nullable;

/** Whether an equation bound in an interval, and the event that shows it. */
public record Binding(Answer bound, List<Evidence> evidence) {
    private static final Binding UNKNOWN = new Binding(Answer.UNKNOWN, List.of());

    /** An equation that is not listed did not bind only if the interval's whole table was seen. */
    public static Binding of(String equation, @Nullable Published<String, ConstraintResult> results) {
        if (results == null) {
            return UNKNOWN;
        }
        Row<ConstraintResult> row = results.latest(equation).orElse(null);
        Recorded<?> wholeTable = latestWholeTable(results).orElse(null);
        if (row != null
                && (wholeTable == null || !wholeTable.at().isAfter(row.source().at()))) {
            return new Binding(row.value().bound(), List.of(Evidence.of(row.source())));
        }
        return wholeTable == null ? UNKNOWN : new Binding(Answer.NO, List.of(Evidence.of(wholeTable)));
    }

    /** The last publication that saw every equation in the interval. */
    public static Optional<Recorded<?>> latestWholeTable(Published<String, ConstraintResult> results) {
        return results.sources().stream()
                .filter(source -> source.event() instanceof DispatchPublished dispatch && dispatch.allConstraints())
                .reduce((earlier, later) -> later);
    }
}
