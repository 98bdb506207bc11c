package org.gridledger.report.incident;

import java.util.List;
import org.gridledger.document.Table;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.queries.nem.AssessmentPresenter;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** The verdict, ground by ground. */
final class AssessmentSection {
    private AssessmentSection() {}

    /** Whether anything on record bears on the question. Otherwise a report would only say that it is unanswered. */
    static boolean hasEvidence(ReportData data) {
        AssessmentView view = data.assessment();
        return view.isAlleged()
                || !data.reviews().reviewed().isEmpty()
                || view.grounds().stream()
                        .anyMatch(ground -> ground.met().is(YesNoUnknown.UNKNOWN)
                                && !ground.evidence().isEmpty());
    }

    static void write(ReportData data, SectionText text) {
        if (!hasEvidence(data)) {
            text.notRecorded(
                    "any declaration or procedure check that would settle whether there was a scheduling error, which is undetermined");
            return;
        }
        AssessmentView view = data.assessment();
        text.sentence(
                "Under clause 3.8.24 of the National Electricity Rules there is a scheduling error if any one of three grounds is met.");
        verdict(data, text);
        text.table(Table.of("The three grounds", view.grounds())
                        .column("Ground", ground -> test(ground.ground()))
                        .column(
                                "Answer",
                                ground -> ground.met().text(met -> switch (met) {
                                    case YES -> "Met";
                                    case NO -> "Not met";
                                    case UNKNOWN -> "Not known";
                                }))
                        .column("Why", ground -> CommandHints.removedFrom(ground.reason()))
                        .column("Evidence", Ground::evidence)
                        .build())
                .table(AssessmentPresenter.checks(view), "procedure checks");
        conclusion(view, text);
    }

    static void conclusion(AssessmentView view, SectionText text) {
        AssessmentView.Conclusion conclusion = view.conclusion();
        if (conclusion != null) {
            text.sentence(
                    "The recorded conclusion is \"" + Text.plain(conclusion.verdict()) + "\", which "
                            + (view.verdict().is(conclusion.verdict()) ? "agrees with" : "differs from")
                            + " this verdict and plays no part in deriving it.",
                    conclusion.evidence());
        }
    }

    static void verdict(ReportData data, SectionText text) {
        AssessmentView view = data.assessment();
        List<Ground> met = view.grounds().stream()
                .filter(ground -> ground.met().is(YesNoUnknown.YES))
                .toList();
        String sentence = view.verdict().text(verdict -> switch (verdict) {
                    case SCHEDULING_ERROR ->
                        "On the record, there was a scheduling error, on the "
                                + (met.size() == 1 ? "ground" : "grounds")
                                + " of "
                                + Text.list(met.stream()
                                        .map(ground -> switch (ground.ground()) {
                                            case PANEL_DETERMINATION -> "the panel's determination";
                                            case AEMO_DECLARATION -> "AEMO's declaration";
                                            case MANIFESTLY_INCORRECT_INPUT -> "a manifestly incorrect input";
                                        })
                                        .toList());
                    case NO_SCHEDULING_ERROR ->
                        "On the record, there was no scheduling error: none of the three grounds is met. That rests on "
                                + Text.count(view.checks().size(), "procedure check")
                                + ", and on declarations as far as they are recorded";
                    case UNDETERMINED ->
                        "Whether there was a scheduling error is undetermined: no ground is shown to be met, and the record is too incomplete to rule them all out. The open questions say what is missing";
                })
                + "."
                + (view.verdict().is(Verdict.SCHEDULING_ERROR)
                        ? " " + data.times().shortened(affected(view))
                        : "");
        List<Ground> cited = view.verdict().is(Verdict.NO_SCHEDULING_ERROR) ? view.grounds() : met;
        text.sentence(sentence, Evidence.merged(cited.stream().flatMap(ground -> ground.evidence().stream())));
    }

    /** A count of none would mislead where the data to tell is lacking. */
    private static String affected(AssessmentView view) {
        String known = AssessmentPresenter.knownAffected(view);
        if (view.undecidedIntervals() == 0) {
            return "It affected " + known + ".";
        }
        return (view.affectedIntervals().is(0L) ? "Which intervals it affected is not known" : "It affected " + known)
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
