package org.gridledger.importing.nem.dispatch;

import java.util.List;
import java.util.Map;
import org.gridledger.events.RegionTotals;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Publication;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;

/** DISPATCHREGIONSUM and the daily report's DREGION: demand, and ancillary services dispatched in each region. */
final class RegionSums implements RunReader {
    private static final Map<String, String> LOCAL_DISPATCH = Run.serviceColumns("LOCALDISPATCH");

    /** TRADINGREGIONSUM has the same figures by the half hour, and no INTERVENTION. */
    private static final Shape SHAPE = Shape.of(
                    "regional totals", Run.INTERVAL, Run.REGION, Run.INTERVENTION + "|DISPATCHINTERVAL")
            .inMms("DISPATCH,REGIONSUM", "DREGION,")
            .without("PERIODID", "PERIODTYPE")
            .toldBy("TOTALDEMAND", String.join("|", LOCAL_DISPATCH.values()));

    @Override
    public Shape shape() {
        return SHAPE;
    }

    @Override
    public void read(Run run, List<Row> rows, Intake intake) {
        for (var totals : Publication.in(rows, row -> row.region(Run.REGION), RegionSums::totalsIn)) {
            intake.publish(
                    run.totals(totals.at(), totals.values()), totals.row().line());
        }
    }

    private static RegionTotals totalsIn(Row row) {
        return new RegionTotals(row.optionalDecimal("TOTALDEMAND"), Run.byService(row, LOCAL_DISPATCH));
    }
}
