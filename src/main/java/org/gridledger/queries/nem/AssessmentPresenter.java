package org.gridledger.queries.nem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.assessment.AssessmentView.Check;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.text.Text;

/** The assessment and the findings, in words. */
public final class AssessmentPresenter {
    private AssessmentPresenter() {}

    public static Document assessment(AssessmentView view) {
        Document.Builder document = Document.titled("Scheduling error assessment: " + view.incident())
                .detail("Verdict", view.ruleApplies() ? view.verdict() : "not applicable");
        if (!view.ruleApplies()) {
            return document.paragraph(String.join(" ", view.missing()))
                    .sheet(grounds(view))
                    .build();
        }
        List<Evidence> cited = new ArrayList<>();
        if (view.conclusion() != null) {
            document.detail(
                    "Recorded conclusion", Text.plain(view.conclusion().verdict()) + " (it does not feed the verdict)");
            cited.addAll(view.conclusion().evidence());
        }
        if (view.verdict().is(Verdict.SCHEDULING_ERROR)) {
            document.detail("Affected", affected(view));
        }
        document.table(grounds(view)).table(checks(view));
        document.bullets("What is missing", view.missing());
        view.grounds().forEach(ground -> cited.addAll(ground.evidence()));
        return document.evidence(cited.stream()).build();
    }

    public static String affected(AssessmentView view) {
        String known = view.affectedIntervals().is(0L) && view.undecidedIntervals() > 0
                ? Qualified.UNKNOWN
                : knownAffected(view);
        return view.undecidedIntervals() == 0
                ? known
                : known + "; the constraint results to tell are lacking for "
                        + Text.count(view.undecidedIntervals(), "declared interval");
    }

    /** How many intervals are known to have been affected, and which. */
    public static String knownAffected(AssessmentView view) {
        return view.affectedIntervals()
                        .text(count -> Text.count(count, "interval")
                                + (view.affectedRuns().isEmpty()
                                        ? ""
                                        : " (" + IntervalRun.plain(view.affectedRuns()) + ")"))
                + outsideWindow(view);
    }

    /** Such as {@code , 12 of them outside the incident's window}; empty if none is. */
    private static String outsideWindow(AssessmentView view) {
        return view.affectedOutsideWindow() == 0
                ? ""
                : String.format(
                        Locale.ROOT, ", %,d of them outside the incident's window", view.affectedOutsideWindow());
    }

    public static String name(AssessmentView.GroundName ground) {
        return switch (ground) {
            case PANEL_DETERMINATION -> "Panel determination";
            case AEMO_DECLARATION -> "AEMO declaration";
            case MANIFESTLY_INCORRECT_INPUT -> "Manifestly incorrect input";
        };
    }

    public static Table grounds(AssessmentView view) {
        return Table.of("Grounds (National Electricity Rules 3.8.24)", view.grounds())
                .column("Ground", ground -> name(ground.ground()))
                .column("Met", Ground::met)
                .column("Why", Ground::reason)
                .column("Evidence", Ground::evidence)
                .build();
    }

    public static Table checks(AssessmentView view) {
        return Table.of("Procedure checks", view.checks())
                .column("Check", Check::check)
                .column("Result", check -> check.conflicting() ? "results conflict" : check.result())
                .column("Evidence", Check::evidence)
                .build();
    }
}
