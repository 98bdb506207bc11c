package org.gridledger.importing.nem.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableColumns;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.BadInput;

/**
 * Prices or flows with no column to say whether they are dispatch or trading results. Since five-minute settlement
 * the two are the same. Before it, only a time inside a half hour shows that they are dispatch results.
 */
final class UnlabelledTable implements RunReader {
    private final RunReader dispatch;
    private final TableSignature trading;
    private final TableSignature shape;
    private boolean insideHalfHours;

    UnlabelledTable(RunReader dispatch, TableSignature trading) {
        this.dispatch = dispatch;
        this.trading = trading;
        List<String> labels = new ArrayList<>(dispatch.shape().telltales());
        labels.addAll(trading.telltales());
        this.shape = new TableSignature(
                dispatch.shape().name(), List.of(), dispatch.shape().required(), labels, List.of());
    }

    @Override
    public TableSignature shape() {
        return shape;
    }

    @Override
    public Predicate<TableRow> sieve(TableColumns columns) {
        return row -> {
            DispatchInterval interval = row.interval(DispatchRun.INTERVAL);
            insideHalfHours |= TradingInterval.holding(interval).endSecond() != interval.endSecond();
            return true;
        };
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink intake) {
        if (!insideHalfHours
                && TradingInterval.holding(run.interval())
                        .start()
                        .isBefore(run.interval().start())) {
            throw new BadInput("these rows are ambiguous: they could be five-minute " + shape.name() + " or half-hour "
                    + trading.name() + ". Keep AEMO's INTERVENTION column for the first, or PERIODID for the second.");
        }
        intake.warn("it has neither an INTERVENTION nor a PERIODID column, and was read as " + shape.name()
                + " of the pricing run.");
        dispatch.read(run, rows, intake);
    }
}
