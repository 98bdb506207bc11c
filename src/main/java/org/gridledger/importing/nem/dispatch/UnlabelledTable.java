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
 * Prices, flows or demand with no column to say whether they are dispatch or trading results. Since five-minute settlement
 * the two are the same. Before it, only a time inside a half hour shows that they are dispatch results.
 */
final class UnlabelledTable implements RunReader {
    private final RunReader dispatch;
    private final String tradingName;
    private final TableSignature shape;
    private boolean insideHalfHours;

    UnlabelledTable(RunReader dispatch, TableSignature shape, String tradingName) {
        this.dispatch = dispatch;
        this.shape = shape;
        this.tradingName = tradingName;
    }

    /** For a header that has the telltale columns of neither table. */
    static UnlabelledTable between(RunReader dispatch, TableSignature trading) {
        TableSignature labelled = dispatch.shape();
        List<String> labels = new ArrayList<>(labelled.telltales());
        labels.addAll(trading.telltales());
        return new UnlabelledTable(
                dispatch,
                new TableSignature(
                        labelled.name(), List.of(), labelled.required(), labels, List.of(), labelled.lookalikes()),
                trading.name());
    }

    @Override
    public TableSignature shape() {
        return shape;
    }

    @Override
    public Predicate<TableRow> rowFilter(TableColumns columns) {
        return row -> {
            DispatchInterval interval = row.interval(DispatchRun.INTERVAL);
            insideHalfHours |= TradingInterval.holding(interval).endSecond() != interval.endSecond();
            return true;
        };
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        if (!insideHalfHours
                && TradingInterval.holding(run.interval())
                        .start()
                        .isBefore(run.interval().start())) {
            throw new BadInput("these rows are ambiguous: they could be five-minute " + shape.name() + " or half-hour "
                    + tradingName + ". Keep AEMO's INTERVENTION column for the first, or PERIODID for the second.");
        }
        sink.warn("it has neither an INTERVENTION nor a PERIODID column, and was read as " + shape.name()
                + " of the pricing run.");
        dispatch.read(run, rows, sink);
    }
}
