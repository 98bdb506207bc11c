package org.gridledger.queries.wem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.wem.facility.FacilityInterval;
import org.gridledger.projections.wem.facility.QuantityBasis;
import org.gridledger.projections.wem.outages.RuleChangeProposal;
import org.gridledger.projections.wem.outages.WemIntervalRun;
import org.gridledger.text.Text;

/** A facility's intervals: gathered into stretches for people, and one by one for spreadsheets. */
final class QuantityTables {
    private record Column(
            String name, Table.Reading<FacilityInterval> reading, Predicate<FacilityInterval> worthShowing) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Out", at -> Cell.orUnknown(at.outageMw()), at -> true),
            part("Planned", FacilityInterval::plannedMw),
            part("Forced", FacilityInterval::forcedMw),
            part("Consequential", FacilityInterval::consequentialMw),
            new Column("Remaining", at -> Cell.orUnknown(at.remainingCapacityMw()), at -> true),
            new Column("Max °C", at -> Cell.orUnknown(at.maxCelsius()), at -> at.type() == FacilityType.SCHEDULED),
            only(FacilityType.SCHEDULED, "Obligation", FacilityInterval::obligationMw),
            only(FacilityType.SCHEDULED, "Adjusted", FacilityInterval::capacityAdjustedMw),
            only(FacilityType.NON_SCHEDULED, "Threshold", FacilityInterval::materialityThresholdMw),
            only(FacilityType.NON_SCHEDULED, "Material", FacilityInterval::material),
            new Column("Basis", at -> basis(at.basis()), at -> true),
            new Column(
                    "Ex-ante",
                    at -> at.exAnte() == null ? null : at.exAnte().outageMw(),
                    at -> at.exAnte() != null && at.basis() != QuantityBasis.EX_ANTE),
            new Column(
                    "Ex-post", at -> at.exPost() == null ? null : at.exPost().outageMw(), at -> at.exPost() != null));

    private QuantityTables() {}

    private static Column part(String name, Table.Reading<FacilityInterval> mw) {
        return new Column(
                name,
                at -> Cell.orUnknown(mw.of(at)),
                at -> mw.of(at) instanceof BigDecimal known && known.signum() > 0);
    }

    /** Empty for a facility of another type. With no standing data, the scheduled generator's columns show as unknown. */
    private static Column only(FacilityType type, String name, Table.Reading<FacilityInterval> reading) {
        return new Column(
                name,
                at -> at.type() == null || at.type() == type ? Cell.orUnknown(reading.of(at)) : Cell.EMPTY,
                at -> Objects.requireNonNullElse(at.type(), FacilityType.SCHEDULED) == type);
    }

    private static String basis(QuantityBasis basis) {
        return basis == QuantityBasis.EX_ANTE || basis == QuantityBasis.EX_POST ? Text.of(basis) : Text.plain(basis);
    }

    static Table stretches(List<FacilityInterval> intervals) {
        Table.Builder<WemIntervalRun<FacilityInterval>> table = Table.of("Outage quantities, MW", alike(intervals))
                .column("Intervals", stretch -> stretch.period().plain());
        COLUMNS.stream()
                .filter(column -> intervals.stream().anyMatch(column.worthShowing))
                .forEach(column -> table.column(column.name, stretch -> column.reading.of(stretch.first())));
        return table.column("Evidence", QuantityTables::ends).build();
    }

    static Stream<List<Evidence>> cited(List<FacilityInterval> intervals) {
        return alike(intervals).stream().map(QuantityTables::ends);
    }

    static Table sheet(List<FacilityInterval> intervals) {
        Table.Builder<FacilityInterval> table = Table.of("", intervals)
                .column("Interval", FacilityInterval::interval)
                .column("Trading day", FacilityInterval::tradingDay);
        COLUMNS.forEach(column -> table.column(column.name, column.reading));
        return table.column("Follows", at -> RuleChangeProposal.QUANTITIES)
                .column("Evidence", FacilityInterval::evidence)
                .build();
    }

    private static List<WemIntervalRun<FacilityInterval>> alike(List<FacilityInterval> intervals) {
        return WemIntervalRun.of(
                intervals,
                FacilityInterval::interval,
                at -> COLUMNS.stream()
                        .map(column -> Cell.of(column.reading.of(at)))
                        .toList());
    }

    /** AEMO's table is an event for each interval, so a stretch cites its two ends; the sheet and the JSON cite all. */
    private static List<Evidence> ends(WemIntervalRun<FacilityInterval> stretch) {
        FacilityInterval last = stretch.items().get(stretch.items().size() - 1);
        return Evidence.merged(stretch.first().evidence(), last.evidence());
    }
}
