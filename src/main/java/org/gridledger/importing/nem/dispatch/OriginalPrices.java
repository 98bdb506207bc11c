package org.gridledger.importing.nem.dispatch;

import java.util.List;
import org.gridledger.events.MarketTableEvent.PriceStage;
import org.gridledger.events.MarketTableEvent.UnsettledPricesPublished;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.RowVersion;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** DISPATCHPRICE cut down to {@code ROP}, as nempy keeps it. That is the price before capping or revision, so it settles nothing. */
final class OriginalPrices implements RunReader {
    private static final TableSignature SHAPE = TableSignature.of(
                    "prices before capping", DispatchRun.INTERVAL, DispatchRun.REGION, "ROP")
            .without("RRP", "PERIODID", "PERIODTYPE")
            .unlike(LookalikeTables.OF_RESULTS);

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        sink.warn(
                "it has ROP, the price before capping or revision, and no RRP, so it gives no settled price. Import DISPATCHPRICE with its RRP column for that.");
        if (run.physical()) {
            sink.count("prices before capping of a physical run skipped", rows.size());
            return;
        }
        for (var prices : RowVersion.in(rows, row -> row.region(DispatchRun.REGION), row -> row.decimal("ROP"))) {
            prices.publish(
                    new UnsettledPricesPublished(
                            prices.atOr(run.interval().start()),
                            run.interval(),
                            PriceStage.BEFORE_CAPPING,
                            prices.values()),
                    sink);
        }
    }
}
