package org.gridledger.importing.nem.network;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.OutageEvent;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.market.nem.DispatchInterval;

/** NETWORK_OUTAGEDETAIL and NETWORK_OUTAGECONSTRAINTSET, from AEMO's outage scheduler. */
public final class OutageTables {
    private static final String OUTAGE = "OUTAGEID";

    private static final Shape DETAILS = Shape.of("network outages", OUTAGE, "SUBSTATIONID", "EQUIPMENTID", "STARTTIME")
            .inMms("NETWORK,OUTAGEDETAIL");

    private static final Shape SETS = Shape.of(
                    "outage constraint sets", OUTAGE, ConstraintSetTables.SET, "STARTINTERVAL", "ENDINTERVAL")
            .inMms("NETWORK,OUTAGECONSTRAINTSET");

    private OutageTables() {}

    public static List<TableReader> readers() {
        return List.of(TableReader.ofFacts(DETAILS, OutageTables::outage), new PlannedSets());
    }

    private static Event outage(Row row) {
        OffsetDateTime start = row.time("STARTTIME");
        String equipment = Stream.of(
                        row.text("SUBSTATIONID"), row.optionalText("EQUIPMENTTYPE"), row.text("EQUIPMENTID"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return new OutageEvent.OutagePublished(
                Schedule.changedOr(row, Objects.requireNonNullElse(row.optionalTime("SUBMITTEDDATE"), start)),
                Schedule.identifier(row, OUTAGE),
                equipment,
                row.optionalText("OUTAGESTATUSCODE"),
                start,
                Schedule.end(row, "ENDTIME"),
                row.optionalTime("ACTUAL_STARTTIME"),
                Schedule.end(row, "ACTUAL_ENDTIME"),
                row.optionalText("REASON"));
    }

    /** The table has no time of publication, so each row is dated at its first interval. */
    private static final class PlannedSets implements TableReader {
        @Override
        public Shape shape() {
            return SETS;
        }

        @Override
        public void read(List<Row> rows, Intake intake) {
            Row row = rows.get(0);
            OffsetDateTime start = row.optionalTime("STARTINTERVAL");
            OffsetDateTime end = Schedule.end(row, "ENDINTERVAL");
            if (start == null || end == null) {
                intake.count("outage constraint sets skipped for want of a start or an end", 1);
                return;
            }
            DispatchInterval first = Schedule.intervalAt(start);
            intake.publish(
                    new OutageEvent.OutageConstraintSetPublished(
                            first.start(),
                            Schedule.identifier(row, OUTAGE),
                            row.text(ConstraintSetTables.SET),
                            first,
                            Schedule.intervalAt(end)),
                    row.line());
        }
    }
}
