package org.gridledger.importing.nem.dispatch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gridledger.events.ConstraintResult;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.RowVersion;
import org.gridledger.importing.io.table.TableColumns;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.text.YesNoUnknown;

/** DISPATCHCONSTRAINT: the equations that bound, were violated or were asked for, and that the run was seen. */
final class ConstraintResults implements RunReader {
    static final String EQUATION = "CONSTRAINTID";
    static final String MARGINAL_VALUE = "MARGINALVALUE";
    static final String VIOLATION = "VIOLATIONDEGREE";

    private static final TableSignature SHAPE = TableSignature.of(
                    "constraint results", DispatchRun.INTERVAL, EQUATION, MARGINAL_VALUE)
            .inMms("DISPATCH,CONSTRAINT")
            .unlike(LookalikeTables.OF_CONSTRAINT_RESULTS);

    private final Optional<Predicate<String>> askedFor;
    private final VersionChanges versions = new VersionChanges();

    ConstraintResults(Optional<Predicate<String>> askedFor) {
        this.askedFor = askedFor;
    }

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public Predicate<TableRow> rowFilter(TableColumns columns) {
        Predicate<TableRow> rowFilter = new BindingRowFilter(columns);
        return askedFor.isEmpty() ? rowFilter : rowFilter.or(row -> isAskedFor(row.text(EQUATION)));
    }

    @Override
    public List<String> filteredBy() {
        return askedFor.isEmpty() ? BindingRowFilter.COLUMNS : List.of();
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        boolean whole = rows.get(0).columns().isWholeFile();
        Set<String> listed = new HashSet<>();
        for (var results : RowVersion.in(rows, row -> row.text(EQUATION), ConstraintResults::resultIn)) {
            // An equation that bound in an earlier publication stays listed, to show that it no longer does.
            results.values().values().stream().filter(this::matters).forEach(result -> listed.add(result.equation()));
            List<ConstraintResult> kept = results.values().values().stream()
                    .filter(result -> listed.contains(result.equation()))
                    .toList();
            if (whole || !kept.isEmpty()) {
                results.publish(run.constraints(results.at(), kept, whole), sink);
            } else {
                sink.count("dispatch runs with no binding constraint in a partial table", 1);
            }
        }
        versions.read(run, rows, listed, sink);
    }

    private boolean matters(ConstraintResult result) {
        return result.bound() != YesNoUnknown.NO || result.isViolated() || isAskedFor(result.equation());
    }

    private boolean isAskedFor(String equation) {
        return askedFor.isPresent() && askedFor.get().test(equation);
    }

    private static ConstraintResult resultIn(TableRow row) {
        return new ConstraintResult(
                row.text(EQUATION),
                row.optionalDecimal(MARGINAL_VALUE),
                row.optionalDecimal(VIOLATION),
                row.optionalDecimal("LHS"),
                row.optionalDecimal("RHS"));
    }
}
