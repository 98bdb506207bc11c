package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.queries.nem.ConditionsPresenter;

/** Power system events and market conditions: the main ones for the summary, and all of them for the body. */
final class ConditionsSection {
    private static final int MAX_IN_SUMMARY = 6;

    private ConditionsSection() {}

    static void summary(ConditionsView view, Document.Builder report) {
        view.powerSystemEvents().stream()
                .limit(MAX_IN_SUMMARY)
                .forEach(event -> report.paragraph(event.describe(), event.evidence()));
        List<ConditionGroup> main = ConditionGroup.of(view.conditions().stream()
                .filter(condition -> !condition.kind().isRoutine())
                // The verdict speaks for scheduling errors, and a forecast is not an outcome.
                .filter(condition -> condition.kind() != ConditionKind.SCHEDULING_ERROR
                        && condition.kind() != ConditionKind.FORECAST_LACK_OF_RESERVE)
                .sorted(Comparator.comparing(Condition::kind))
                .toList());
        List<ConditionGroup> shown = main.stream().limit(MAX_IN_SUMMARY).toList();
        if (!shown.isEmpty()) {
            report.paragraph(
                    shown.stream().map(ConditionGroup::describe).collect(Collectors.joining(" ")),
                    Evidence.merged(shown.stream().flatMap(group -> group.condition().evidence().stream())));
        }
        if (main.size() > MAX_IN_SUMMARY || view.powerSystemEvents().size() > MAX_IN_SUMMARY) {
            report.paragraph("More are listed under the sequence of events.");
        }
    }

    static void write(ConditionsView view, Document.Builder report) {
        if (!view.powerSystemEvents().isEmpty()) {
            report.subheading("Power system events");
            ReportTables.add(
                    report,
                    Table.of("Power system events, at the times when they happened", view.powerSystemEvents())
                            .column("When", PowerSystemEvent::at)
                            .column("Regions", PowerSystemEvent::regions)
                            .column(
                                    "Tripped",
                                    event ->
                                            event.plant().isEmpty() ? "not recorded" : String.join("; ", event.plant()))
                            .column(
                                    "Lost",
                                    event -> event.losses().isEmpty()
                                            ? "not recorded"
                                            : String.join("; ", event.losses()))
                            .column("Evidence", PowerSystemEvent::evidence)
                            .build());
        }
        report.subheading("Conditions");
        // The routine ones go last, so that they are the ones left out of a table that is too long.
        List<Condition> conditions = view.conditions().stream()
                .sorted(Comparator.comparing(condition -> condition.kind().isRoutine()))
                .toList();
        ReportTables.add(
                report,
                ConditionsPresenter.table(conditions).captioned("Conditions in the window"),
                "No condition in the window is recorded.");
        view.fcasDeterminations().forEach(found -> report.paragraph(found.message(), found.evidence()));
        ReportTables.add(report, ConditionsPresenter.remarks(view).captioned("Also on record"));
        report.paragraph(ConditionsPresenter.coverage(view));
    }
}
