package org.gridledger.report.incident;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.SecurityEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.nem.coverage.CoverageQuery;
import org.gridledger.projections.nem.coverage.CoverageView;
import org.gridledger.queries.nem.CoveragePresenter;
import org.gridledger.queries.nem.SecurityPresenter;
import org.gridledger.text.Text;

/** What the record shows to be improper or doubtful, and what it leaves unanswered. */
final class FindingsSection {
    static final String NONE = "No findings arise from what is recorded.";

    private FindingsSection() {}

    static void write(ReportData dossier, Document.Builder report) {
        report.subheading("Findings");
        findings(dossier, report);
        report.subheading("Open questions");
        List<String> open = new ArrayList<>(dossier.assessment().missing());
        if (open.isEmpty() && dossier.reviews().unknownIntervals() > 0) {
            open.add("Whether there was a review is not recorded for "
                    + Text.count(dossier.reviews().unknownIntervals(), "interval") + ".");
        }
        if (dossier.assessment().undecidedIntervals() > 0) {
            open.add("The constraint results that would show whether they were affected are not recorded for "
                    + Text.count(dossier.assessment().undecidedIntervals(), "declared interval") + ".");
        }
        if (dossier.security().minutesUnknown().signum() > 0) {
            open.add("The secure state is not recorded for "
                    + (PowerSystemSection.isRecorded(dossier.security())
                            ? SecurityPresenter.minutes(dossier.security().minutesUnknown())
                            : "any part")
                    + " of the window.");
        }
        dossier.security().violations().stream()
                .filter(spell -> spell.to() == null && spell.kind() != SecurityEvent.ViolationKind.CONSTRAINT)
                .forEach(spell -> open.add("The clearing of violation " + spell.violation() + " is not recorded."));
        if (open.isEmpty()) {
            report.paragraph("Nothing that the verdict or the secure state depends on is missing.");
        }
        CoverageView coverage = dossier.asker().ask(new CoverageQuery(dossier.name(), null, null));
        report.bullets(open)
                .table(CoveragePresenter.totals(coverage)
                        .captioned(
                                "Market data held, of the window's " + Text.count(coverage.intervals(), "interval")));
    }

    static void findings(ReportData dossier, Document.Builder report) {
        ReportTables.add(
                report,
                Table.of("Findings", dossier.findings())
                        .column("Kind", FindingsSection::kind)
                        .column("Finding", Finding::message)
                        .column("Evidence", Finding::evidence)
                        .build(),
                NONE);
    }

    static String kind(Finding finding) {
        return Text.capitalised(finding.code().replace('-', ' '));
    }
}
