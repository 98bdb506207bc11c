package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Absence;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Words;

@Doc("Work out a claim's loss from a scheduling error, interval by interval.")
public record CompensationQuery(
        @Doc("The claim's name, such as synergen.") String claim) implements Query<CompensationView> {
    @Override
    public CompensationView answer(History history) {
        List<Recorded<Event>> life = history.select(Tag.stream(CompensationEvent.streamOf(claim)), Event.class);
        Recorded<ClaimLodged> lodgement =
                Recorded.only(ClaimLodged.class, life).stream().findFirst().orElseThrow(() -> unknown(history));
        Recorded<CompensationAwarded> award = Recorded.only(CompensationAwarded.class, life).stream()
                .findFirst()
                .orElse(null);
        ClaimLodged lodged = lodgement.event();

        List<Recorded<Event>> entered = history.select(CompensationEvent.workingOf(claim), Event.class);
        List<Recorded<RerunRecorded>> reruns = Recorded.only(RerunRecorded.class, entered);
        ClaimInputs inputs = new ClaimInputs(Recorded.only(ClaimInputsSet.class, entered));
        ErrorExtent error = new ErrorExtent(history, lodged.incident());
        Working working = new Working(history, lodged.region(), error, inputs, reruns);
        List<IntervalLoss> intervals = working.intervals();
        Gaps gaps = new Gaps(lodged, error, inputs, intervals);

        List<Totals> stated = Totals.stated(life);
        Optional<Totals> worked = intervals.isEmpty()
                ? Optional.empty()
                : Optional.of(working.totals(gaps.isWhollyRerun() ? Basis.INTERVALS : Basis.RERUN_INTERVALS_ONLY));
        Totals used = best(worked, stated);

        Fund fund = Fund.before(history, award);
        List<String> missing = new ArrayList<>(gaps.missing());
        if (award != null && fund.balance() == null) {
            missing.add("The fund's balance before the award. Use record-fund-balance.");
        }
        List<Evidence> evidence =
                Evidence.merged(Stream.of(Evidence.of(life), error.evidence(), used.evidence(), fund.evidence())
                        .flatMap(List::stream));
        List<String> notes = new ArrayList<>(Notes.onWorking(working, inputs, reruns));
        notes.addAll(Notes.onDisputes(
                history, Stream.concat(evidence.stream(), intervals.stream().flatMap(row -> row.evidence().stream()))));
        ClaimChecks checks = new ClaimChecks(lodgement);
        BigDecimal claimed = Totals.cents(lodged.amount());
        BigDecimal awarded = award == null ? null : Decimals.cents(award.event().amount());
        return new CompensationView(
                history.position(),
                claim,
                lodged.incident(),
                lodged.claimant(),
                lodged.unit(),
                lodged.region(),
                error.verdict(),
                used.basis(),
                used.lostRevenue(),
                used.avoidedFuel(),
                used.loss(),
                claimed,
                Totals.difference(used.loss(), claimed),
                awarded,
                fund.balance(),
                Totals.difference(fund.balance(), awarded),
                Stream.concat(stated.stream(), worked.stream()).toList(),
                inputs.listed(),
                intervals,
                missing,
                notes,
                Stream.of(
                                checks.againstLoss(used),
                                checks.againstError(error, intervals),
                                checks.againstFund(award, fund))
                        .flatMap(Optional::stream)
                        .toList(),
                evidence);
    }

    /** A whole working outranks what the parties stated, and their latest statement outranks a working with gaps. */
    private static Totals best(Optional<Totals> worked, List<Totals> stated) {
        return worked.filter(totals -> totals.basis() == Basis.INTERVALS && totals.loss() != null)
                .or(() -> stated.stream().reduce((earlier, later) -> later))
                .or(() -> worked)
                .orElse(Totals.NONE);
    }

    private BadInput unknown(History history) {
        Tag stream = Tag.stream(CompensationEvent.streamOf(claim));
        List<String> known = ClaimsQuery.lodgements(history.asOf(null), null).stream()
                .map(lodged -> lodged.event().claim())
                .toList();
        return Absence.of(history, stream, ClaimLodged.class, "the claim " + claim, "lodged")
                .orElseGet(() -> BadInput.notFound("there is no claim " + Words.quoted(claim) + "."
                        + Words.suggestion(claim, known) + " A new one starts with lodge-claim."));
    }
}
