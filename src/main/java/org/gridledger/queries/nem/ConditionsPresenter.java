package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.ConditionRemark;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.text.Text;

/** Conditions and power system events, in words. */
public final class ConditionsPresenter {

    private ConditionsPresenter() {}

    public static Document conditions(ConditionsView view) {
        Document.Builder document = Document.titled(
                        "Conditions" + (view.incident() == null ? "" : ": " + view.incident()))
                .detail("Window", MarketTime.span(view.from(), view.to()))
                .detail("Regions", view.regions().isEmpty() ? "All" : view.regions())
                .sheet(sheet(view.conditions()))
                .table(table("", view.conditions()), view.conditions().text(none -> "No condition is on record") + ".");
        List<PowerSystemEvent> trips = Qualified.items(view.powerSystemEvents());
        List<FcasDetermination> determinations = Qualified.items(view.fcasDeterminations());
        if (!trips.isEmpty()) {
            document.heading("Power system events");
            trips.forEach(event -> document.paragraph(event.describe(), event.evidence()));
        }
        if (!determinations.isEmpty()) {
            document.heading("Determinations on FCAS prices");
            determinations.forEach(found -> document.paragraph(found.message(), found.evidence()));
        }
        if (!view.remarks().isEmpty()) {
            document.heading("Also on record").table(remarks(view));
        }
        return document.paragraph(coverage(view))
                .evidence(Stream.of(
                                Qualified.items(view.conditions()).stream().map(Condition::evidence),
                                trips.stream().map(PowerSystemEvent::evidence),
                                determinations.stream().map(FcasDetermination::evidence),
                                view.remarks().stream().map(ConditionRemark::evidence))
                        .flatMap(lists -> lists.flatMap(List::stream)))
                .build();
    }

    /** Whether the answer has anything on record to show. */
    public static boolean hasAny(ConditionsView view) {
        return !view.remarks().isEmpty()
                || Stream.of(view.conditions(), view.powerSystemEvents(), view.fcasDeterminations())
                        .anyMatch(list -> !list.matches(List::isEmpty) || list.has(Doubt.Kind.DISPUTED));
    }

    /** Says how far an absence can be relied on. */
    public static String coverage(ConditionsView view) {
        return view.noticesHeld() == 0
                ? "The ledger holds no market notice from this window, so other conditions are unknown."
                : "The ledger holds " + Text.count(view.noticesHeld(), "market notice")
                        + " from this window. A condition is not shown if its notices are missing or could not be read.";
    }

    public static Table table(String caption, Qualified<List<Condition>> conditions) {
        return Table.of(caption, conditions.map(ConditionGroup::of))
                .column("Condition", row -> row.condition().label())
                .column("Regions", ConditionGroup::regions)
                .column("From", row -> row.condition().from())
                .column("To", row -> row.condition().to())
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

    private static Table sheet(Qualified<List<Condition>> conditions) {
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
        if (!condition.to().isKnown() && condition.forecastEnd() != null) {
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
