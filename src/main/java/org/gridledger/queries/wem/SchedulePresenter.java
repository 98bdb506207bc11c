package org.gridledger.queries.wem;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.wem.outages.WemIntervalRun;
import org.gridledger.projections.wem.schedule.DispatchSchedule;
import org.gridledger.projections.wem.schedule.ScheduleView;
import org.gridledger.projections.wem.schedule.ScheduledInterval;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A WEM facility's dispatch schedule, in words. */
final class SchedulePresenter {
    private SchedulePresenter() {}

    static Document schedule(ScheduleView view) {
        List<ScheduledInterval> intervals = view.intervals();
        BigDecimal relief = view.reliefMwh();
        Document.Builder document = Document.titled("Dispatch schedule of " + view.facility())
                .detail("Range", MarketTime.span(view.from(), view.to()))
                .detail("Follows", view.proposal())
                .detail("Relief", relief == null ? Cell.UNKNOWN : Decimals.plain(relief) + " MWh less deviation")
                .table(inputs(Table.of("Inputs, MWh at the reference node", intervals)
                                .column("Interval", ScheduledInterval::interval))
                        .column("Evidence", ScheduledInterval::evidence)
                        .build())
                .table(results(Table.of("Schedule, MWh", intervals).column("Interval", ScheduledInterval::interval))
                        .build())
                .sheet(results(inputs(Table.of("", intervals).column("Interval", ScheduledInterval::interval)))
                        .column("Missing", ScheduledInterval::missing)
                        .column("Follows", at -> view.proposal())
                        .column("Evidence", ScheduledInterval::evidence)
                        .build());
        if (view.exemptIntervals() > 0) {
            document.paragraph(
                            "Clause 6.15.1 does not apply in " + Text.count(view.exemptIntervals(), "interval")
                                    + " of the range, so no schedule or relief is worked out there.",
                            view.exemptions())
                    .bullets(view.exemptions().stream()
                            .map(exemption -> exemption.summary() + ".")
                            .toList());
        }
        if (view.otherIntervals() > 0) {
            document.paragraph(
                    "No schedule is known for " + Text.count(view.otherIntervals(), "interval")
                            + " of the range. One is worked out for a scheduled generator or dispatchable load, from its resource plan or dispatch instructions.");
        }
        List<String> missing =
                WemIntervalRun.of(intervals, ScheduledInterval::interval, ScheduledInterval::missing).stream()
                        .filter(stretch -> !stretch.first().missing().isEmpty())
                        .map(stretch -> stretch.period().plain() + ": "
                                + Text.list(stretch.first().missing()) + ".")
                        .toList();
        document.bullets("What is missing", missing);
        OutagePresenter.findings(view.findings(), document);
        return document.evidence(Stream.concat(
                        intervals.stream().flatMap(at -> at.evidence().stream()),
                        view.findings().stream().flatMap(finding -> finding.evidence().stream())))
                .build();
    }

    private static Table.Builder<ScheduledInterval> inputs(Table.Builder<ScheduledInterval> table) {
        return table.column("Basis", at -> at.instructed() ? "instruction" : "resource plan")
                .column("INITQ", at -> part(at.withoutRelief(), DispatchSchedule::quantityMwh))
                .column("MSQ", at -> Cell.orUnknown(at.meteredScheduleMwh()))
                .column("Tolerance", at -> Cell.orUnknown(at.toleranceMwh()))
                .column("CMAX", at -> at.outages().isEmpty() ? null : Cell.orUnknown(at.cmaxMwh()))
                .column("SMAX", at -> at.outages().isEmpty() ? null : Cell.orUnknown(at.smaxMwh()))
                .column("Adjusted", at -> part(at.withRelief(), DispatchSchedule::quantityMwh));
    }

    private static Table.Builder<ScheduledInterval> results(Table.Builder<ScheduledInterval> table) {
        return table.column("Without relief", at -> part(at.withoutRelief(), DispatchSchedule::scheduleMwh))
                .column("Clause without", at -> part(at.withoutRelief(), DispatchSchedule::clause))
                .column("With relief", at -> part(at.withRelief(), DispatchSchedule::scheduleMwh))
                .column("Clause with", at -> part(at.withRelief(), DispatchSchedule::clause))
                .column("Relief", at -> Cell.orUnknown(at.reliefMwh()));
    }

    private static Object part(@Nullable DispatchSchedule schedule, Function<DispatchSchedule, Object> part) {
        return schedule == null ? Cell.UNKNOWN : part.apply(schedule);
    }
}
