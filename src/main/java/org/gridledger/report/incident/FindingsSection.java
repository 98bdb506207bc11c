package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.document.Table;
import org.gridledger.events.SecurityEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.text.Text;

/** What the record shows to be improper or doubtful, and what it leaves unanswered. */
final class FindingsSection {
    private FindingsSection() {}

    static void write(ReportData data, SectionText text) {
        text.table(Table.of("Findings", data.findings())
                .column("Kind", finding -> Text.capitalised(finding.code().replace('-', ' ')))
                .column("Finding", finding -> CommandHints.removedFrom(finding.message()))
                .column("Evidence", Finding::evidence)
                .build());
        List<String> open = data.inNem() ? openQuestions(data) : List.of();
        if (!open.isEmpty()) {
            text.paragraph(
                            data.findings().isEmpty()
                                    ? "No findings arise from what is recorded. These questions remain open:"
                                    : "These questions remain open:")
                    .bullets(open);
        }
    }

    /** Only gaps in something that is partly recorded. What is wholly absent is listed once, under what is not recorded. */
    private static List<String> openQuestions(ReportData data) {
        List<String> open = new ArrayList<>();
        if (AssessmentSection.hasEvidence(data)) {
            data.assessment().missing().stream()
                    .map(CommandHints::removedFrom)
                    .filter(item -> !item.isEmpty())
                    .forEach(open::add);
        }
        if (data.assessment().undecidedIntervals() > 0) {
            open.add("The constraint results that would show whether they were affected are not recorded for "
                    + Text.count(data.assessment().undecidedIntervals(), "declared interval") + ".");
        }
        SecurityView security = data.security();
        if (PowerSystemSection.isRecorded(security)
                && !security.minutesUnknown().is(BigDecimal.ZERO)) {
            open.add("The secure state is not recorded for "
                    + security.minutesUnknown().text(Text::minutes) + " of the window.");
        }
        security.violations().stream()
                .filter(period -> !period.to().isKnown() && period.kind() != SecurityEvent.ViolationKind.CONSTRAINT)
                .limit(SectionText.MAX_ROWS)
                .forEach(period -> open.add("The clearing of violation " + period.violation() + " is not recorded."));
        return open;
    }
}
