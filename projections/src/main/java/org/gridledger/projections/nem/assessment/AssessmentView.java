package org.gridledger.projections.nem.assessment;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Sourced;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * The derived verdict on an incident.
 *
 * @param missing what stands between an undetermined verdict and an answer
 * @param undecidedIntervals declared intervals that lack the constraint results to tell whether they were affected
 * @param conclusion the latest recorded conclusion, which never feeds the verdict
 * @param ruleApplies false in the WEM, which has no such rule
 * @param affectedOutsideWindow how many of the affected intervals lie outside the incident's window
 * @param schedulingErrors what meets a ground, and the incident that each was recorded in
 * @param conflicts the checks whose results disagree
 */
@PublicName("AssessmentView")
public record AssessmentView(
        long position,
        String incident,
        Qualified<Verdict> verdict,
        List<Ground> grounds,
        List<Check> checks,
        List<String> missing,
        Qualified<Long> affectedIntervals,
        long undecidedIntervals,
        List<IntervalRun> affectedRuns,
        @Nullable Conclusion conclusion,
        boolean ruleApplies,
        long affectedOutsideWindow,
        List<SchedulingError> schedulingErrors,
        List<Finding> conflicts)
        implements View, Sourced {
    @Override
    public Stream<Evidence> evidenceFor(String field) {
        return grounds.stream().flatMap(ground -> ground.evidence().stream());
    }

    /** The three ways that a scheduling error can come about. */
    public enum GroundName {
        PANEL_DETERMINATION,
        AEMO_DECLARATION,
        MANIFESTLY_INCORRECT_INPUT
    }

    @PublicName("Ground")
    public record Ground(GroundName ground, Qualified<YesNoUnknown> met, String reason, List<Evidence> evidence) {
        Ground(GroundName ground, YesNoUnknown met, String reason, List<Evidence> evidence) {
            this(ground, Qualified.exact(met), reason, evidence);
        }

        /** An unknown answer needs no more doubt. */
        Ground disputedBy(List<Doubt> disputes) {
            return met.is(YesNoUnknown.UNKNOWN) ? this : new Ground(ground, met.with(disputes), reason, evidence);
        }
    }

    /**
     * One procedure check, by each actor's latest result.
     *
     * @param result the least favourable of them
     * @param conflicting whether one actor found the procedure followed and another did not
     */
    @PublicName("Check")
    public record Check(String check, CheckResult result, List<Evidence> evidence, boolean conflicting) {}

    @PublicName("Conclusion")
    public record Conclusion(Verdict verdict, List<Evidence> evidence) {}

    /** Whether anyone has raised a scheduling error: by declaring, checking or concluding on one, or in a notice that was not read. A price review alone does not. */
    public boolean isAlleged() {
        return !verdict.is(IncidentEvent.Verdict.UNDETERMINED)
                || !checks.isEmpty()
                || conclusion != null
                || grounds.stream()
                        .anyMatch(ground -> ground.ground() != GroundName.MANIFESTLY_INCORRECT_INPUT
                                && ground.met().is(YesNoUnknown.UNKNOWN)
                                && !ground.evidence().isEmpty());
    }
}
