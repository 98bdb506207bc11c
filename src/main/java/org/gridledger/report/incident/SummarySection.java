package org.gridledger.report.incident;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.document.Document;
import org.gridledger.projections.Finding;
import org.gridledger.text.Text;

/** The verdict and the main outcomes, a sentence or two each. */
final class SummarySection {
    private static final int MAX_FINDINGS = 5;

    private SummarySection() {}

    static void write(ReportData dossier, List<String> furtherAnalysis, Document.Builder report) {
        if (dossier.inNem()) {
            outcomes(dossier, report);
        }
        findings(dossier.findings(), report);
        if (!furtherAnalysis.isEmpty()) {
            report.paragraph((dossier.inNem()
                            ? "Further analysis follows the findings, under "
                            : "The outages are analysed under ")
                    + Text.list(furtherAnalysis.stream()
                            .distinct()
                            .map(subject -> '"' + subject + '"')
                            .toList()) + ".");
        }
    }

    private static void outcomes(ReportData dossier, Document.Builder report) {
        AssessmentSection.verdict(dossier.assessment(), report);
        ConditionsSection.summary(dossier.conditions(), report);
        PowerSystemSection.totals(dossier, report);
        if (dossier.series().dispatchPrices().isEmpty()
                && !dossier.series().spotPrices().isEmpty()) {
            PriceRange.spot(dossier, report);
        } else {
            PriceRange.dispatch(dossier, report);
        }
        ReviewSection.totals(dossier.reviews(), report);
    }

    private static void findings(List<Finding> findings, Document.Builder report) {
        if (findings.isEmpty()) {
            report.paragraph(FindingsSection.NONE);
            return;
        }
        boolean few = findings.size() <= MAX_FINDINGS;
        report.paragraph("The record gives rise to " + Text.count(findings.size(), "finding")
                + (few ? ":" : ", of these kinds:"));
        report.bullets(
                few
                        ? findings.stream().map(Finding::message).toList()
                        : findings.stream()
                                .collect(Collectors.groupingBy(
                                        FindingsSection::kind, LinkedHashMap::new, Collectors.counting()))
                                .entrySet()
                                .stream()
                                .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
                                .toList());
    }
}
