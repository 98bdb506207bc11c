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
        if (row != null && stands(row, wholeTable)) {
            return new BindingResult(row.value().bound(), List.of(Evidence.of(row.source())));
        }
        return wholeTable == null
                ? UNKNOWN
                : new BindingResult(YesNoUnknown.NO, List.of(Evidence.of(wholeTable.source())));
    }

    /** Each equation's current result, leaving out any that a later whole table no longer lists. */
    public static List<PublishedValue<ConstraintResult>> standing(PublishedRows<String, ConstraintResult> results) {
        Publication wholeTable = latestWholeTable(results).orElse(null);
        return results.latest().values().stream()
                .filter(row -> stands(row, wholeTable))
                .toList();
    }

    private static boolean stands(PublishedValue<?> row, @Nullable Publication wholeTable) {
        return wholeTable == null || wholeTable.atSecond() <= row.atSecond();
    }

    /** The last publication that saw every equation in the interval. */
    public static Optional<Publication> latestWholeTable(PublishedRows<String, ConstraintResult> results) {
        return results.publications().stream()
                .filter(each -> each.is(Publication.Flag.WHOLE_TABLE))
                .reduce((earlier, later) -> later);
    }
}
