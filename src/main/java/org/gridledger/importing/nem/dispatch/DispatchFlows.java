package org.gridledger.importing.nem.dispatch;

import java.util.List;
import java.util.Locale;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Publication;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;

/** DISPATCHINTERCONNECTORRES. */
final class DispatchFlows implements RunReader {
    static final String INTERCONNECTOR = "INTERCONNECTORID";

    private static final Shape SHAPE = Shape.of("interconnector results", Run.INTERVAL, INTERCONNECTOR, "MWFLOW")
            .inMms("DISPATCH,INTERCONNECTORRES")
            .without("PERIODID")
            .toldBy(Run.INTERVENTION, "DISPATCHINTERVAL", "EXPORTLIMIT", "IMPORTLIMIT", "MARGINALVALUE");

    @Override
    public Shape shape() {
        return SHAPE;
    }

    @Override
    public void read(Run run, List<Row> rows, Intake intake) {
        for (var flows : publicationsIn(rows)) {
            intake.publish(run.flows(flows.at(), flows.values()), flows.row().line());
        }
    }

    static List<Publication<String, InterconnectorFlow>> publicationsIn(List<Row> rows) {
        return Publication.in(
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
