package org.gridledger.importing.nem.dispatch;

import java.util.List;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.TradingInterval;

/** TRADINGINTERCONNECT. */
final class TradingFlows implements TableReader {
    static final TableSignature SHAPE = TableSignature.of(
                    "trading flows", DispatchRun.INTERVAL, DispatchFlows.INTERCONNECTOR, "MWFLOW")
            .inMms("TRADING,INTERCONNECTORRES")
            .without(DispatchRun.INTERVENTION, "DISPATCHINTERVAL")
            .toldBy("PERIODID")
            .unlike(LookalikeTables.OF_TRADING_RESULTS);

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public Group groupOf(TableRow row) {
        return Group.of(intervalOf(row).endSecond());
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        TradingInterval interval = intervalOf(rows.get(0));
        PeriodNumbers.check(interval, rows);
        for (var flows : DispatchFlows.publicationsIn(rows)) {
            flows.publish(
                    new MarketTableEvent.TradingFlowsPublished(flows.atOr(interval.end()), interval, flows.values()),
                    sink);
        }
    }

    static TradingInterval intervalOf(TableRow row) {
        return row.required(DispatchRun.INTERVAL, TradingInterval::parse);
    }
}
