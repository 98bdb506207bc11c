package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.ConditionRemark;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.text.Text;

/** Conditions and power system events, in words. */
public final class ConditionsPresenter {
    private static final String NO_END = "no end on record";

    private ConditionsPresenter() {}

    public static Document conditions(ConditionsView view) {
        Document.Builder document = Document.titled(
                        "Conditions" + (view.incident() == null ? "" : ": " + view.incident()))
                .detail("Window", MarketTime.span(view.from(), view.to()))
                .detail("Regions", view.regions().isEmpty() ? "All" : view.regions())
                .sheet(sheet(view.conditions()))
                .table(table(view.conditions()), "No condition is on record.");
        if (!view.powerSystemEvents().isEmpty()) {
            document.heading("Power system events");
            view.powerSystemEvents().forEach(event -> document.paragraph(event.describe(), event.evidence()));
        }
        if (!view.fcasDeterminations().isEmpty()) {
            document.heading("Determinations on FCAS prices");
            view.fcasDeterminations().forEach(found -> document.paragraph(found.message(), found.evidence()));
        }
        if (!view.remarks().isEmpty()) {
            document.heading("Also on record").table(remarks(view));
        }
        return document.paragraph(coverage(view))
                .evidence(Stream.of(
                                view.conditions().stream().map(Condition::evidence),
                                view.powerSystemEvents().stream().map(PowerSystemEvent::evidence),
                                view.fcasDeterminations().stream().map(FcasDetermination::evidence),
                                view.remarks().stream().map(ConditionRemark::evidence))
                        .flatMap(lists -> lists.flatMap(List::stream)))
                .build();
    }

    /** Whether the answer has anything on record to show. */
    public static boolean hasAny(ConditionsView view) {
        return Stream.of(view.conditions(), view.powerSystemEvents(), view.fcasDeterminations(), view.remarks())
                .anyMatch(list -> !list.isEmpty());
    }

    /** Says how far an absence can be relied on. */
    public static String coverage(ConditionsView view) {
        return view.noticesHeld() == 0
                ? "The ledger holds no market notice from this window, so other conditions are unknown."
                : "The ledger holds " + Text.count(view.noticesHeld(), "market notice")
                        + " from this window. A condition is not shown if its notices are missing or could not be read.";
    }

    public static Table table(List<Condition> conditions) {
        return Table.of("", ConditionGroup.of(conditions))
                .column("Condition", row -> row.condition().label())
                .column("Regions", ConditionGroup::regions)
                .column(
                        "From",
                        row -> row.condition().startOnRecord()
                                ? row.condition().from()
                                : "by " + MarketTime.plain(row.condition().from()))
                .column(
                        "To",
                        row -> Objects.<Object>requireNonNullElse(
                                row.condition().to(), NO_END))
                .column("Details", row -> particulars(row.condition()))
                .column("Evidence", row -> row.condition().evidence())
                .build();
    }

    public static Table remarks(ConditionsView view) {
        return Table.of("", view.remarks())
                .column("What", ConditionRemark::message)
                .column("Evidence", ConditionRemark::evidence)
                .build();
    }

    private static Table sheet(List<Condition> conditions) {
        return Table.of("", conditions)
                .column("Kind", Condition::kind)
                .column("Level", Condition::level)
                .column("Subject", Condition::subject)
                .column("Region", Condition::region)
                .column("From", Condition::from)
                .column("To", Condition::to)
                .column("Start on record", Condition::startOnRecord)
                .column("Basis", Condition::basis)
                .column("Details", ConditionsPresenter::particulars)
                .column("Evidence", Condition::evidence)
                .build();
    }

    private static String particulars(Condition condition) {
        List<String> sentences = new ArrayList<>(condition.details());
        if (!condition.amounts().isEmpty()) {
            sentences.add(Text.capitalised(condition.amounts().stream()
                            .map(StatedAmount::describe)
                            .collect(Collectors.joining(", ")))
                    + ".");
        }
        if (condition.to() == null && condition.forecastEnd() != null) {
            sentences.add("It was forecast to end at " + MarketTime.plain(condition.forecastEnd()) + ".");
        }
        if (condition.basis() == Condition.Basis.DERIVED) {
            sentences.add("Derived from prices.");
        }
        if (condition.basis() == Condition.Basis.COMMAND) {
            sentences.add("Entered by an author.");
        }
        condition.conflicts().forEach(conflict -> sentences.add("Sources disagree. " + conflict));
        return String.join(" ", sentences);
    }
}
