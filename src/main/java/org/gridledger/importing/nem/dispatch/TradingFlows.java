package org.gridledger.importing.nem.dispatch;

import java.util.List;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.market.nem.TradingInterval;

/** TRADINGINTERCONNECT. */
final class TradingFlows implements TableReader {
    static final Shape SHAPE = Shape.of("trading flows", Run.INTERVAL, DispatchFlows.INTERCONNECTOR, "MWFLOW")
            .inMms("TRADING,INTERCONNECTORRES")
            .without(Run.INTERVENTION, "DISPATCHINTERVAL")
            .toldBy("PERIODID");

    @Override
    public Shape shape() {
        return SHAPE;
    }

    @Override
    public Group groupOf(Row row) {
        return Group.of(intervalOf(row).endSecond());
    }

    @Override
    public void read(List<Row> rows, Intake intake) {
        TradingInterval interval = intervalOf(rows.get(0));
        for (var flows : DispatchFlows.publicationsIn(rows)) {
            intake.publish(
                    new MarketTableEvent.TradingFlowsPublished(flows.atOr(interval.end()), interval, flows.values()),
                    flows.row().line());
        }
    }

    static TradingInterval intervalOf(Row row) {
        return row.required(Run.INTERVAL, TradingInterval::parse);
    }
}
