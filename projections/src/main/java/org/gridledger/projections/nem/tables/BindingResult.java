package org.gridledger.projections.nem.tables;

import java.util.List;
import java.util.Optional;
import org.gridledger.events.ConstraintResult;
import org.gridledger.projections.Evidence;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Whether an equation bound in an interval, and the event that shows it. */
public record BindingResult(YesNoUnknown bound, List<Evidence> evidence) {
    private static final BindingResult UNKNOWN = new BindingResult(YesNoUnknown.UNKNOWN, List.of());

    /** An equation that is not listed did not bind only if the interval's whole table was seen. */
    public static BindingResult of(String equation, @Nullable PublishedRows<String, ConstraintResult> results) {
        if (results == null) {
            return UNKNOWN;
        }
        PublishedValue<ConstraintResult> row = results.latest(equation).orElse(null);
        Publication wholeTable = latestWholeTable(results).orElse(null);
        if (row != null && (wholeTable == null || wholeTable.atSecond() <= row.atSecond())) {
            return new BindingResult(row.value().bound(), List.of(Evidence.of(row.source())));
        }
        return wholeTable == null
                ? UNKNOWN
                : new BindingResult(YesNoUnknown.NO, List.of(Evidence.of(wholeTable.source())));
    }

    /** The last publication that saw every equation in the interval. */
    public static Optional<Publication> latestWholeTable(PublishedRows<String, ConstraintResult> results) {
        return results.publications().stream()
                .filter(each -> each.is(Publication.Flag.WHOLE_TABLE))
                .reduce((earlier, later) -> later);
    }
}
