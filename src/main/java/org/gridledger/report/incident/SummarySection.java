package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.OutageEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.security.SecurityPeriod;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.text.Text;

/** The incident in order: what happened, what it did to security and prices, how it ended, and what was decided. */
final class SummarySection {
    private static final int MAX_OF_A_KIND = 6;

    private SummarySection() {}

    static void write(ReportData data, SectionText text) {
        OpeningSentences.write(data, text);
        if (data.inNem()) {
            if (!data.trips().isEmpty() || !data.security().violations().isEmpty()) {
                text.endParagraph();
            }
            conditions(data, text);
            PowerSystemSection.totals(data, text);
            text.endParagraph();
            if (data.isAboutPrices()) {
                PriceSummary.write(data, text);
            }
            PriceRange.summary(data, text);
            text.endParagraph();
            ending(data, text);
            text.endParagraph();
            decisions(data, text);
            text.endParagraph();
            CompensationSummary.write(data.claims(), text);
        }
        findings(data, text.endParagraph());
    }

    /** The gravest kinds are chosen first, and then told in time order. */
    private static void conditions(ReportData data, SectionText text) {
        List<ConditionGroup> all = data.mainConditions();
        all.stream()
                .sorted(Comparator.comparing(group -> group.condition().kind()))
                .limit(MAX_OF_A_KIND)
                .sorted(Comparator.comparing(group -> group.condition().start()))
                .forEach(group -> text.sentence(
                        ConditionsSection.sentence(group, data.times()),
                        group.condition().evidence()));
        if (all.size() > MAX_OF_A_KIND) {
            text.sentence(
                    "The power system outcomes list " + Text.count(all.size() - MAX_OF_A_KIND, "more condition") + ".");
        }
    }

    private static void ending(ReportData data, SectionText text) {
        data.trips().stream()
                .flatMap(trip -> trip.returns().stream())
                .limit(MAX_OF_A_KIND)
                .forEach(back -> text.sentence(
                        Text.capitalised(ReportTimes.withPreposition(
                                        back.at(), data.times().of(back.at()))) + ", "
                                + OpeningSentences.midSentence(back.inWords()),
                        back.evidence()));
        for (EventView event : data.events(data.standing("outage-recorded").stream()
                .filter(entry -> !entry.at().isBefore(data.window().from()))
                .map(TimelineEntry::position))) {
            if (event.data() instanceof OutageEvent.OutageRecorded outage
                    && outage.status() == OutageEvent.OutageStatus.RETURNED) {
                text.sentence(
                        Text.sentence(OpeningSentences.withArticle(outage.equipment()) + " returned to service "
                                + data.times().at(event.at(), event.precision())),
                        List.of(ReportData.evidence(event)));
            }
        }
        List<SecurityPeriod> periods = data.security().periods();
        if (periods.size() > 1) {
            SecurityPeriod last = periods.get(periods.size() - 1);
            if (last.kind() == SecurityState.SECURE
                    && periods.get(periods.size() - 2).kind() != SecurityState.UNKNOWN) {
                text.sentence(
                        "The power system was " + last.state().text(Text::plain) + " again from "
                                + data.times().of(last.from()) + ".",
                        last.evidence());
            }
        }
        PriceRange.ending(data, text);
    }

    private static void decisions(ReportData data, SectionText text) {
        if (!data.reviews().reviewed().isEmpty()) {
            ReviewSection.totals(data, text);
        }
        if (data.assessment().isAlleged()) {
            AssessmentSection.verdict(data, text);
            for (AssessmentView.Check check : data.assessment().checks().stream()
                    .filter(each -> each.result() == IncidentEvent.CheckResult.NOT_FOLLOWED)
                    .limit(MAX_OF_A_KIND)
                    .toList()) {
                text.sentence(
                        (check.conflicting()
                                        ? "Sources disagree on whether this procedure was followed: \""
                                        : "This requirement was found not to have been met: \"")
                                + check.check() + "\".",
                        check.evidence());
            }
            AssessmentView.Conclusion conclusion = data.assessment().conclusion();
            if (conclusion != null && !data.assessment().verdict().is(conclusion.verdict())) {
                AssessmentSection.conclusion(data.assessment(), text);
            }
        }
    }

    private static void findings(ReportData data, SectionText text) {
        List<Finding> findings = data.findings();
        if (findings.size() == 1
                && data.inNem()
                && data.mainConditions().stream()
                        .anyMatch(group -> findings.get(0).message().startsWith(group.describe()))
                && data.mainConditions().size() <= MAX_OF_A_KIND) {
            text.sentence("One finding arises from the record: that sources disagree, as above.");
        } else if (findings.size() == 1) {
            text.sentence(
                    "One finding arises from the record. "
                            + CommandHints.removedFrom(findings.get(0).message()),
                    findings.get(0).evidence());
        } else if (!findings.isEmpty()) {
            Map<String, Long> kinds = findings.stream()
                    .collect(Collectors.groupingBy(
                            finding -> finding.code().replace('-', ' '), LinkedHashMap::new, Collectors.counting()));
            text.sentence("The record gives rise to " + Text.count(findings.size(), "finding")
                    + ", which are set out below: "
                    + Text.list(kinds.entrySet().stream()
                            .map(kind -> (kind.getKey().equals("disputed") ? "disputed entry" : kind.getKey())
                                    + (kind.getValue() > 1 ? " (" + kind.getValue() + ")" : ""))
                            .toList())
                    + ".");
        }
    }
}
