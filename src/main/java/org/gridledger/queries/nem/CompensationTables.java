package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.compensation.ClaimTotals;
import org.gridledger.projections.nem.compensation.CompensationView;
import org.gridledger.projections.nem.compensation.IntervalLoss;

/** A claim's figures, as tables. */
final class CompensationTables {
    private CompensationTables() {}

    static Table totals(CompensationView view) {
        BigDecimal claimed = view.claimed();
        return Table.of("Totals", view.totals())
                .column("Basis", ClaimTotals::basis)
                .column("Lost revenue", totals -> Cell.dollars(totals.lostRevenue()))
                .column("Avoided fuel", totals -> Cell.dollars(totals.avoidedFuel()))
                .column("Loss", totals -> Cell.dollars(totals.loss()))
                .column(
                        "Above the claim",
                        totals -> Cell.dollars(
                                totals.loss().<BigDecimal>map(loss -> claimed == null ? null : loss.subtract(claimed))))
                .column("Evidence", ClaimTotals::evidence)
                .build();
    }

    static Table inputs(CompensationView view) {
        return Table.of("Inputs", view.inputs())
                .column("From", input -> Cell.dayOrTime(input.from()))
                .column("Loss factor", CompensationView.Input::lossFactor)
                .column("Heat rate (GJ/MWh)", CompensationView.Input::heatRate)
                .column("Gas price ($/GJ)", CompensationView.Input::gasPrice)
                .column("Evidence", CompensationView.Input::evidence)
                .build();
    }

    /** Every term of the formula, so that a spreadsheet can check each row by itself. */
    static Table working(Qualified<List<IntervalLoss>> intervals) {
        return withAmounts(withTerms(byInterval("Working", intervals))).build();
    }

    /** The working's left half. The whole is too wide to read. */
    static Table terms(Qualified<List<IntervalLoss>> intervals) {
        return withTerms(byInterval("Quantities and prices", intervals)).build();
    }

    static Table amounts(Qualified<List<IntervalLoss>> intervals) {
        return withAmounts(byInterval("Amounts", intervals)).build();
    }

    private static Table.Builder<IntervalLoss> byInterval(String caption, Qualified<List<IntervalLoss>> intervals) {
        return Table.of(caption, intervals).column("Interval", IntervalLoss::interval);
    }

    /** Prices are not rounded to the cent, or a reader could not redo the sum. */
    private static Table.Builder<IntervalLoss> withTerms(Table.Builder<IntervalLoss> table) {
        return table.column("Affected", IntervalLoss::affected)
                .column("Expected MW", IntervalLoss::expectedMw)
                .column("Actual MW", row -> Cell.orUnknown(row.actualMw()))
                .column("MWh", row -> Cell.orUnknown(row.energyMwh()))
                .column("Loss factor", row -> Cell.orUnknown(row.lossFactor()))
                .column("Spot price", row -> Cell.orUnknown(row.spotPrice()))
                .column("Heat rate", row -> Cell.orUnknown(row.heatRate()))
                .column("Gas price", row -> Cell.orUnknown(row.gasPrice()));
    }

    private static Table.Builder<IntervalLoss> withAmounts(Table.Builder<IntervalLoss> table) {
        return table.column("Lost revenue", row -> Cell.dollars(row.lostRevenue()))
                .column("Avoided fuel", row -> Cell.dollars(row.avoidedFuel()))
                .column("Loss", row -> Cell.dollars(row.loss()))
                .column("Evidence", IntervalLoss::evidence);
    }
}
