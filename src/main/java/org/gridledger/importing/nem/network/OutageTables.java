package org.gridledger.importing.nem.network;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.OutageEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.DispatchInterval;

/** NETWORK_OUTAGEDETAIL and NETWORK_OUTAGECONSTRAINTSET, from AEMO's outage scheduler. */
public final class OutageTables {
    private static final String OUTAGE = "OUTAGEID";

    private static final TableSignature DETAILS = TableSignature.of(
                    "network outages", OUTAGE, "SUBSTATIONID", "EQUIPMENTID", "STARTTIME")
            .inMms("NETWORK,OUTAGEDETAIL");

    private static final TableSignature SETS = TableSignature.of(
                    "outage constraint sets", OUTAGE, ConstraintSetTables.SET, "STARTINTERVAL", "ENDINTERVAL")
            .inMms("NETWORK,OUTAGECONSTRAINTSET");

    private OutageTables() {}

    public static List<TableReader> readers() {
        return List.of(TableReader.ofFacts(DETAILS, OutageTables::outage), new PlannedSets());
    }

    private static Event outage(TableRow row) {
        OffsetDateTime start = row.time("STARTTIME");
        String equipment = Stream.of(
                        row.text("SUBSTATIONID"), row.optionalText("EQUIPMENTTYPE"), row.text("EQUIPMENTID"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return new OutageEvent.OutagePublished(
                ScheduleCells.changedOr(row, Objects.requireNonNullElse(row.optionalTime("SUBMITTEDDATE"), start)),
                ScheduleCells.identifier(row, OUTAGE),
                equipment,
                row.optionalText("OUTAGESTATUSCODE"),
                start,
                ScheduleCells.end(row, "ENDTIME"),
                row.optionalTime("ACTUAL_STARTTIME"),
                ScheduleCells.end(row, "ACTUAL_ENDTIME"),
                row.optionalText("REASON"));
    }

    /** The table has no time of publication, so each row is dated at its first interval. */
    private static final class PlannedSets implements TableReader {
        @Override
        public TableSignature shape() {
            return SETS;
        }

        @Override
        public void read(List<TableRow> rows, ImportSink intake) {
            TableRow row = rows.get(0);
            OffsetDateTime start = row.optionalTime("STARTINTERVAL");
            OffsetDateTime end = ScheduleCells.end(row, "ENDINTERVAL");
            if (start == null || end == null) {
                intake.count("outage constraint sets skipped for want of a start or an end", 1);
                return;
            }
            DispatchInterval first = ScheduleCells.intervalAt(start);
            intake.publish(
                    new OutageEvent.OutageConstraintSetPublished(
                            first.start(),
                            ScheduleCells.identifier(row, OUTAGE),
                            row.text(ConstraintSetTables.SET),
                            first,
                            ScheduleCells.intervalAt(end)),
                    row.line());
        }
    }
}
