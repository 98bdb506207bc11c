package org.gridledger.importing.nem.dispatch;

import java.util.List;
import java.util.Locale;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.RowVersion;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** DISPATCHINTERCONNECTORRES. */
final class DispatchFlows implements RunReader {
    static final String INTERCONNECTOR = "INTERCONNECTORID";

    private static final TableSignature SHAPE = TableSignature.of(
                    "interconnector results", DispatchRun.INTERVAL, INTERCONNECTOR, "MWFLOW")
            .inMms("DISPATCH,INTERCONNECTORRES")
            .without("PERIODID")
            .toldBy(DispatchRun.INTERVENTION, "DISPATCHINTERVAL", "EXPORTLIMIT", "IMPORTLIMIT", "MARGINALVALUE")
            .unlike(LookalikeTables.OF_RESULTS);

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(DispatchRun run, List<TableRow> rows, ImportSink sink) {
        for (var flows : publicationsIn(rows)) {
            flows.publish(run.flows(flows.at(), flows.values()), sink);
        }
    }

    static List<RowVersion<String, InterconnectorFlow>> publicationsIn(List<TableRow> rows) {
        return RowVersion.in(
                rows,
                row -> row.text(INTERCONNECTOR).toUpperCase(Locale.ROOT),
                row -> new InterconnectorFlow(
                        row.decimal("MWFLOW"),
                        row.optionalDecimal("METEREDMWFLOW"),
                        row.optionalDecimal("MWLOSSES"),
                        row.optionalDecimal("EXPORTLIMIT"),
                        row.optionalDecimal("IMPORTLIMIT")));
    }
}
