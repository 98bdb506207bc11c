package org.gridledger.projections.nem.compensation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.text.YesNoUnknown;

/** What a reader should know before relying on a claim's figures. */
final class ClaimCaveats {
    private ClaimCaveats() {}

    static List<String> onWorking(LossCalculation working, ClaimInputs inputs, List<Recorded<RerunRecorded>> reruns) {
        List<IntervalLoss> counted = working.intervals().stream()
                .filter(row -> row.affected() != YesNoUnknown.NO)
                .toList();
        Set<DispatchInterval> seen = new HashSet<>();
        List<DispatchInterval> repeated = reruns.stream()
                .map(rerun -> rerun.event().interval())
                .filter(interval -> !seen.add(interval))
                .distinct()
                .sorted()
                .toList();
        return Stream.of(
                        note(
                                "The loss factor dates from an earlier financial year in ",
                                MissingClaimInputs.where(
                                        counted, row -> inputs.lossFactorIsFromAnEarlierYear(row.interval()))),
                        note(
                                "No published spot price stands, so dispatch prices give it, in ",
                                MissingClaimInputs.where(counted, working::hasDerivedPrice)),
                        note("The latest of several re-runs is used in ", repeated),
                        note(
                                "The re-run that was entered last is not used, since its at is earlier than another's (a table's row without one is dated at its interval), in ",
                                outranked(reruns)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Takes re-runs in time order. */
    private static List<DispatchInterval> outranked(List<Recorded<RerunRecorded>> reruns) {
        Map<DispatchInterval, Long> used = new HashMap<>();
        reruns.forEach(rerun -> used.put(rerun.event().interval(), rerun.position()));
        return reruns.stream()
                .filter(rerun ->
                        rerun.position() > used.getOrDefault(rerun.event().interval(), 0L))
                .map(rerun -> rerun.event().interval())
                .distinct()
                .sorted()
                .toList();
    }

    static List<String> onDisputes(History history, Stream<Evidence> cited) {
        return StandingDisputes.against(history, cited).stream()
                .map(Finding::message)
                .toList();
    }

    private static Optional<String> note(String lead, List<DispatchInterval> intervals) {
        return intervals.isEmpty() ? Optional.empty() : Optional.of(lead + MissingClaimInputs.named(intervals) + ".");
    }
}
