package org.gridledger.report.incident;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.queries.nem.AssessmentPresenter;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** The verdict, ground by ground. */
final class AssessmentSection {
    private AssessmentSection() {}

    static void write(ReportData dossier, Document.Builder report) {
        AssessmentView view = dossier.assessment();
        report.paragraph(
                "Under clause 3.8.24 of the National Electricity Rules there is a scheduling error if any one of three grounds is met.");
        for (Ground ground : view.grounds()) {
            String met = switch (ground.met()) {
                case YES -> "Met. ";
                case NO -> "Not met. ";
                case UNKNOWN -> "Not known. ";
            };
            report.subheading(AssessmentPresenter.name(ground.ground()))
                    .paragraph(test(ground.ground()))
                    .paragraph(met + ground.reason(), ground.evidence());
        }
        report.subheading("Procedure checks");
        ReportTables.add(report, AssessmentPresenter.checks(view), "No procedure check is recorded.");
        report.subheading("Verdict");
        verdict(view, report);
        AssessmentView.Conclusion conclusion = view.conclusion();
        if (conclusion == null) {
            report.paragraph("An investigator's conclusion is not recorded.");
        } else {
            report.paragraph(
                    "The recorded conclusion is \"" + Text.plain(conclusion.verdict()) + "\", which "
                            + (conclusion.verdict() == view.verdict() ? "agrees with" : "differs from")
                            + " this verdict and plays no part in deriving it.",
                    conclusion.evidence());
        }
    }

    static void verdict(AssessmentView view, Document.Builder report) {
        List<Ground> met = view.grounds().stream()
                .filter(ground -> ground.met() == YesNoUnknown.YES)
                .toList();
        String sentence = switch (view.verdict()) {
            case SCHEDULING_ERROR ->
                "On the record, there was a scheduling error. " + (met.size() == 1 ? "Ground" : "Grounds") + " met: "
                        + Text.list(met.stream()
                                .map(ground -> AssessmentPresenter.name(ground.ground()))
                                .toList()) + ". " + affected(view);
            case NO_SCHEDULING_ERROR ->
                "On the record, there was no scheduling error: none of the three grounds is met. That rests on "
                        + Text.count(view.checks().size(), "procedure check")
                        + ", and on declarations as far as they are recorded.";
            case UNDETERMINED ->
                "Whether there was a scheduling error is undetermined: no ground is shown to be met, and the record is too incomplete to rule them all out. The open questions say what is missing.";
        };
        List<Ground> cited = view.verdict() == Verdict.NO_SCHEDULING_ERROR ? view.grounds() : met;
        report.paragraph(sentence, Evidence.merged(cited.stream().flatMap(ground -> ground.evidence().stream())));
    }

    /** A count of none would mislead where the data to tell is lacking. */
    private static String affected(AssessmentView view) {
        String known = Text.count(view.affectedIntervals(), "interval")
                + (view.affectedRuns().isEmpty() ? "" : " (" + IntervalRun.plain(view.affectedRuns()) + ")")
                + AssessmentPresenter.outsideWindow(view);
        if (view.undecidedIntervals() == 0) {
            return "It affected " + known + ".";
        }
        return (view.affectedIntervals() == 0
                        ? "Which intervals it affected is not known"
                        : "It affected at least " + known)
                + ": constraint results are not recorded for "
                + Text.count(view.undecidedIntervals(), "declared interval") + ".";
    }

    private static String test(AssessmentView.GroundName ground) {
        return switch (ground) {
            case PANEL_DETERMINATION ->
                "Did the dispute resolution panel determine that AEMO failed to follow the central dispatch process?";
            case AEMO_DECLARATION -> "Did AEMO declare that it failed to follow the central dispatch process?";
            case MANIFESTLY_INCORRECT_INPUT -> "Did AEMO reject an interval's prices for a manifestly incorrect input?";
        };
    }
}
