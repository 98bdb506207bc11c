package org.gridledger.importing.nem.congestion;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.EquationEvent.EquationAuthorised;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationEvent.Relation;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** GENCONDATA: each version of each constraint equation, without its terms. */
final class EquationTable implements TableReader {
    static final String EQUATION = "GENCONID";
    static final String EFFECTIVE = "EFFECTIVEDATE";
    static final String VERSION = "VERSIONNO";

    private static final TableSignature SHAPE = TableSignature.of(
                    "constraint equations", EQUATION, EFFECTIVE, VERSION, "CONSTRAINTTYPE")
            .inMms("GENCONDATA,", "GENERIC_CONSTRAINT,GENCONDATA");

    /** Authorising a version changes its row, so the two times are usually within a second of each other. */
    private static final Duration SAME_MOMENT = Duration.ofMinutes(1);

    static OffsetDateTime publishedAt(TableRow row) {
        return Objects.requireNonNullElse(row.optionalTime("LASTCHANGED"), row.time(EFFECTIVE));
    }

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public void read(List<TableRow> rows, ImportSink sink) {
        for (TableRow row : rows) {
            EquationEvent version = equation(row);
            sink.publish(version, row.line());
            OffsetDateTime authorised = row.optionalTime("AUTHORISEDDATE");
            if (authorised != null
                    && Duration.between(authorised, version.at()).abs().compareTo(SAME_MOMENT) > 0) {
                sink.publish(
                        new EquationAuthorised(
                                authorised, version.equation(), version.effective(), version.versionNo()),
                        row.line());
            }
        }
    }

    private static EquationEvent equation(TableRow row) {
        Particulars particulars = new Particulars(
                row.required("CONSTRAINTTYPE", Relation::ofSymbol),
                row.optionalText("DESCRIPTION"),
                row.optionalText("LIMITTYPE"),
                row.optionalDecimal("GENERICCONSTRAINTWEIGHT"),
                row.optionalDecimal("CONSTRAINTVALUE"),
                row.optionalText("MODIFICATIONS"));
        return new EquationEvent.EquationPublished(
                publishedAt(row), row.text(EQUATION), row.time(EFFECTIVE), row.integer(VERSION), particulars);
    }
}
