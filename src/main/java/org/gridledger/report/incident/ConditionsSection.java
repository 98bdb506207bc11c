package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.queries.nem.ConditionsPresenter;

/** The market's conditions: as sentences for the summary and the sequence of events, and as a table. */
final class ConditionsSection {
    private ConditionsSection() {}

    /** {@code Load shedding in Victoria}. */
    static String name(ConditionGroup group) {
        return group.condition().label() + " in " + ReportData.place(group.regions());
    }

    static String sentence(ConditionGroup group, ReportTimes times) {
        Condition condition = group.condition();
        String where = ReportData.place(group.regions());
        String what = switch (condition.kind()) {
            case LOAD_SHEDDING -> "Load shedding took place in " + where;
            case LACK_OF_RESERVE ->
                "There was an actual " + OpeningSentences.midSentence(condition.label()) + " in " + where;
            case MARKET_SUSPENSION -> "The market was suspended in " + where;
            case INTERVENTION ->
                "AEMO intervened in " + where
                        + (condition.subject() == null ? "" : ", by " + condition.subject() + ",");
            default -> condition.label() + " applied in " + where;
        };
        return what + " " + times.period(condition.from(), condition.to())
                + (condition.amounts().isEmpty()
                        ? ""
                        : condition.amounts().stream()
                                .map(StatedAmount::describe)
                                .collect(Collectors.joining(", ", " (", ")")))
                + "."
                + (condition.conflicts().isEmpty()
                        ? ""
                        : " Sources disagree about this. " + times.shortened(String.join(" ", condition.conflicts())));
    }

    static void write(ReportData data, SectionText text) {
        ConditionsView view = data.conditions();
        // The routine ones go last, so that they are the ones left out of a table that is too long.
        Qualified<List<Condition>> conditions = view.conditions()
                .map(all -> all.stream()
                        .filter(condition -> condition.kind() != ConditionKind.SCHEDULING_ERROR)
                        .sorted(Comparator.comparing(
                                condition -> condition.kind().isRoutine()))
                        .toList());
        text.subheading("Conditions").table(ConditionsPresenter.table("Conditions in the window", conditions));
        Qualified.items(view.fcasDeterminations()).forEach(found -> text.paragraph(found.message(), found.evidence()));
        view.remarks().stream()
                .limit(SectionText.MAX_ROWS)
                .forEach(remark -> text.sentence(
                        data.times().shortened(CommandHints.removedFrom(remark.message())), remark.evidence()));
        if (!conditions.matches(List::isEmpty) || !view.remarks().isEmpty()) {
            text.smallPrint(CommandHints.removedFrom(ConditionsPresenter.coverage(view)));
        } else {
            text.notRecorded("conditions such as a lack of reserve or an intervention");
        }
    }
}
