package org.gridledger.importing.nem.congestion;

import java.time.OffsetDateTime;
import java.util.Objects;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationEvent.Relation;
import org.gridledger.events.Event;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;

/** GENCONDATA: each version of each constraint equation, without its terms. */
final class EquationTable {
    static final String EQUATION = "GENCONID";
    static final String EFFECTIVE = "EFFECTIVEDATE";
    static final String VERSION = "VERSIONNO";

    private static final TableSignature SHAPE = TableSignature.of(
                    "constraint equations", EQUATION, EFFECTIVE, VERSION, "CONSTRAINTTYPE")
            .inMms("GENCONDATA,", "GENERIC_CONSTRAINT,GENCONDATA");

    private EquationTable() {}

    static TableReader reader() {
        return TableReader.ofFacts(SHAPE, EquationTable::equation);
    }

    static OffsetDateTime publishedAt(TableRow row) {
        return Objects.requireNonNullElse(row.optionalTime("LASTCHANGED"), row.time(EFFECTIVE));
    }

    private static Event equation(TableRow row) {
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
