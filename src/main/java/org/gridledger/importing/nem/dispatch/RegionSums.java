package org.gridledger.importing.nem.dispatch;

import java.util.List;
import java.util.Map;
import org.gridledger.events.RegionTotals;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.RowVersion;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** DISPATCHREGIONSUM and the daily report's DREGION: demand, and ancillary services dispatched in each region. */
final class RegionSums implements RunReader {
    private static final Map<String, String> LOCAL_DISPATCH = DispatchRun.serviceColumns("LOCALDISPATCH");

    /** TRADINGREGIONSUM has the same figures by the half hour, and no INTERVENTION. */
    private static final TableSignature SHAPE = TableSignature.of(
                    "regional totals",
                    DispatchRun.INTERVAL,
                    DispatchRun.REGION,
                    DispatchRun.INTERVENTION + "|DISPATCHINTERVAL")
            .inMms("DISPATCH,REGIONSUM", "DREGION,")
            .without("PERIODID", "PERIODTYPE")
            .toldBy("TOTALDEMAND", String.join("|", LOCAL_DISPATCH.values()))
            .unlike(LookalikeTables.OF_RESULTS);

    /** Demand with no column to say which of the two tables it is from, as nempy keeps it. */
    static TableReader unlabelled() {
        return new UnlabelledTable(
                new RegionSums(),
                TableSignature.of(SHAPE.name(), DispatchRun.INTERVAL, DispatchRun.REGION, "TOTALDEMAND")
                        .without(
                                DispatchRun.INTERVENTION,
                                "DISPATCHINTERVAL",
                                "PERIODID",
                                "PERIODTYPE",
                                "INVALIDFLAG",
                                "APCFLAG",
                                "MII_STATUS",
                                "OCD_STATUS")
                        .unlike(LookalikeTables.OF_RESULTS),
                "trading totals");
    }

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        for (var totals : RowVersion.in(rows, row -> row.region(DispatchRun.REGION), RegionSums::totalsIn)) {
            totals.publish(run.totals(totals.at(), totals.values()), sink);
        }
    }

    private static RegionTotals totalsIn(TableRow row) {
        return new RegionTotals(row.optionalDecimal("TOTALDEMAND"), DispatchRun.byService(row, LOCAL_DISPATCH));
    }
}
