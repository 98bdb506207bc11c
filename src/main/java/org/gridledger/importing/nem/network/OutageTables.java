package org.gridledger.importing.nem.network;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.OutageEvent;
import org.gridledger.events.OutageEvent.OutageDetailPublished;
import org.gridledger.events.OutageEvent.OutagePublished;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.Identifiers;

/** NETWORK_OUTAGEDETAIL and NETWORK_OUTAGECONSTRAINTSET, from AEMO's outage scheduler. */
public final class OutageTables {
    private static final String OUTAGE = "OUTAGEID";
    private static final String ELEMENT = "ELEMENTID";

    private static final TableSignature DETAILS = TableSignature.of(
                    "network outages", OUTAGE, "SUBSTATIONID", "EQUIPMENTID", "STARTTIME")
            .inMms("NETWORK,OUTAGEDETAIL");

    private static final TableSignature SETS = TableSignature.of(
                    "outage constraint sets", OUTAGE, ConstraintSetTables.SET, "STARTINTERVAL", "ENDINTERVAL")
            .inMms("NETWORK,OUTAGECONSTRAINTSET");

    private OutageTables() {}

    public static List<TableReader> readers() {
        return List.of(new Details(), new PlannedSets());
    }

    /** An outage's rows are read together, to see whether two elements share a name. */
    private static final class Details implements TableReader {
        @Override
        public TableSignature shape() {
            return DETAILS;
        }

        @Override
        public Group groupOf(TableRow row) {
            return new Group(0, ScheduleCells.identifier(row, OUTAGE));
        }

        @Override
        public void read(List<TableRow> rows, ImportSink sink) {
            Map<String, Set<String>> elements = new HashMap<>();
            rows.forEach(row -> Optional.ofNullable(row.optional(ELEMENT, Identifiers::plain))
                    .ifPresent(element -> elements.computeIfAbsent(equipment(row), any -> new HashSet<>())
                            .add(element)));
            for (TableRow row : rows) {
                OutagePublished outage = outage(row);
                sink.publish(outage, row.line());
                OutageDetailPublished detail = new OutageDetailPublished(
                        outage.at(),
                        outage.outage(),
                        outage.equipment(),
                        outage.plannedStart(),
                        row.optional(ELEMENT, Identifiers::plain),
                        Objects.requireNonNullElse(row.optionalInteger("ISSECONDARY"), 0) != 0,
                        row.optional("RESUBMITOUTAGEID", Identifiers::plain),
                        outage.actualEnd() == null ? outage.actualStart() : null);
                if (detail.secondary()
                        || detail.resubmittedAs() != null
                        || detail.openSince() != null
                        || elements.getOrDefault(outage.equipment(), Set.of()).size() > 1) {
                    sink.publish(detail, row.line());
                }
            }
        }
    }

    private static OutagePublished outage(TableRow row) {
        OffsetDateTime start = row.time("STARTTIME");
        return new OutagePublished(
                ScheduleCells.changedOr(row, Objects.requireNonNullElse(row.optionalTime("SUBMITTEDDATE"), start)),
                ScheduleCells.identifier(row, OUTAGE),
                equipment(row),
                row.optionalText("OUTAGESTATUSCODE"),
                start,
                ScheduleCells.end(row, "ENDTIME"),
                row.optionalTime("ACTUAL_STARTTIME"),
                ScheduleCells.end(row, "ACTUAL_ENDTIME"),
                row.optionalText("REASON"));
    }

    /** AEMO writes N/A for the names of some equipment, which is then known by its element number. */
    private static String equipment(TableRow row) {
        String substation = row.optionalText("SUBSTATIONID");
        String name = row.optionalText("EQUIPMENTID");
        String element = null;
        if (substation == null || name == null) {
            element = row.optional(ELEMENT, Identifiers::plain);
            if (element == null) {
                throw row.refusal(
                        substation == null ? "SUBSTATIONID" : "EQUIPMENTID",
                        "there is no value, and no ELEMENTID to know the equipment by. Fill in either.");
            }
        }
        return Stream.of(
                        substation,
                        row.optionalText("EQUIPMENTTYPE"),
                        name,
                        element == null ? null : "element " + element)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    /** The table has no time of publication, so each row is dated at its first interval. */
    private static final class PlannedSets implements TableReader {
        @Override
        public TableSignature shape() {
            return SETS;
        }

        @Override
        public void read(List<TableRow> rows, ImportSink sink) {
            TableRow row = rows.get(0);
            OffsetDateTime start = row.optionalTime("STARTINTERVAL");
            OffsetDateTime end = ScheduleCells.end(row, "ENDINTERVAL");
            if (start == null || end == null) {
                sink.count("outage constraint sets skipped for want of a start or an end", 1);
                return;
            }
            DispatchInterval first = ScheduleCells.intervalAt(start);
            sink.publish(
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
