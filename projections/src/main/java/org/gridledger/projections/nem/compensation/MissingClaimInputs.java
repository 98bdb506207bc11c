package org.gridledger.projections.nem.compensation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.compensation.ClaimInputs.Kind;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Names what a claim's working lacks, and what to do about each. */
final class MissingClaimInputs {
    private final ClaimLodged claim;
    private final ErrorExtent error;
    private final ClaimInputs inputs;
    private final List<IntervalLoss> rows;
    private final List<DispatchInterval> notRerun;
    private final long undecidedAndNotRerun;

    MissingClaimInputs(ClaimLodged claim, ErrorExtent error, ClaimInputs inputs, List<IntervalLoss> rows) {
        this.claim = claim;
        this.error = error;
        this.inputs = inputs;
        this.rows = rows;
        Set<DispatchInterval> rerun = rows.stream().map(IntervalLoss::interval).collect(Collectors.toSet());
        this.notRerun =
                error.affected().filter(interval -> !rerun.contains(interval)).toList();
        this.undecidedAndNotRerun = error.undecided()
                - where(rows, row -> row.affected() == YesNoUnknown.UNKNOWN).size();
    }

    /** Whether every interval that the error affected, or may have, has been re-run. */
    boolean isWhollyRerun() {
        return error.verdict() != Verdict.UNDETERMINED && notRerun.isEmpty() && undecidedAndNotRerun == 0;
    }

    /** The doubt about a sum of the re-run intervals; none if those are all that the error may have affected. */
    List<Doubt> partial() {
        long held = where(rows, row -> row.affected() != YesNoUnknown.NO).size();
        List<Doubt> counted = Doubt.partial(
                "re-run quantities", held, held + notRerun.size() + Math.max(0, undecidedAndNotRerun), List.of());
        return isWhollyRerun() || !counted.isEmpty()
                ? counted
                : List.of(new Doubt(
                        Doubt.Kind.PARTIAL,
                        "re-run intervals only",
                        "Which intervals the error affected is not known, so others may add to the loss or offset it.",
                        List.of()));
    }

    List<String> missing() {
        List<String> missing = new ArrayList<>();
        error.unread().toSettle().forEach(missing::add);
        if (error.verdict() == Verdict.UNDETERMINED && error.unread().isEmpty()) {
            missing.add("A scheduling error: none is on record for " + claim.incident()
                    + ". Use declare-scheduling-error if there was one.");
        }
        List<DispatchInterval> undecided = lacking(row -> row.affected() == YesNoUnknown.UNKNOWN);
        if (error.undecided() > 0 && (undecidedAndNotRerun > 0 || !undecided.isEmpty())) {
            missing.add("Whether " + Text.list(error.equations()) + " bound in "
                    + Text.count(error.undecided(), "declared interval")
                    + (undecided.isEmpty() ? "" : ", of which the claim has " + named(undecided))
                    + ". Import AEMO's constraint results.");
        }
        if (rows.isEmpty()) {
            missing.add("Re-run quantities: none are recorded. Import a table of them, or use record-rerun.");
            inputs.neverSet()
                    .forEach(kind ->
                            missing.add("The " + Text.plain(kind) + ": none is recorded. Use set-claim-inputs."));
            return missing;
        }
        add(
                missing,
                "Re-run quantities",
                notRerun,
                "Each affected interval needs them, even if its dispatch was unchanged.");
        add(
                missing,
                "The " + claim.region() + " spot price",
                lacking(row -> row.spotPrice() == null),
                "Import AEMO's prices, or use publish-spot-price.");
        add(
                missing,
                "Actual quantities",
                lacking(row -> row.actualMw() == null),
                "Import AEMO's DISPATCHLOAD, or give actualMw.");
        for (Kind kind : Kind.values()) {
            add(
                    missing,
                    "The " + Text.plain(kind),
                    lacking(row ->
                            (kind == Kind.LOSS_FACTOR ? row.lossFactor() : inputs.value(kind, row.interval())) == null),
                    "Use set-claim-inputs.");
        }
        return missing;
    }

    static List<DispatchInterval> where(List<IntervalLoss> rows, Predicate<IntervalLoss> test) {
        return rows.stream().filter(test).map(IntervalLoss::interval).toList();
    }

    /** {@code 3 intervals (1 Jul 2009 00:05 to 00:15)}. */
    static String named(List<DispatchInterval> intervals) {
        List<IntervalRun> runs = new ArrayList<>();
        intervals.forEach(interval -> IntervalRun.extend(runs, interval));
        return Text.count(intervals.size(), "interval") + " (" + IntervalRun.plain(runs) + ")";
    }

    private List<DispatchInterval> lacking(Predicate<IntervalLoss> lacks) {
        return where(rows, row -> row.loss() == null && lacks.test(row));
    }

    private static void add(List<String> missing, String what, List<DispatchInterval> intervals, String remedy) {
        if (!intervals.isEmpty()) {
            missing.add(what + " for " + named(intervals) + ". " + remedy);
        }
    }
}
