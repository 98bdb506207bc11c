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
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.MissingReason;
import org.gridledger.projections.Query;
import org.gridledger.projections.RivalEntries;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.gridledger.projections.nem.marketdata.PriceFindings;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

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
        ErrorExtent error = new ErrorExtent(history, lodged.incident(), lodged.region());
        LossCalculation working = new LossCalculation(history, lodged.region(), error, inputs, reruns);
        List<IntervalLoss> intervals = working.intervals();
        MissingClaimInputs gaps = new MissingClaimInputs(lodged, error, inputs, intervals);

        List<ClaimTotals> stated = ClaimTotals.stated(life);
        Optional<ClaimTotals> worked = intervals.isEmpty()
                ? Optional.empty()
                : Optional.of(working.totals(gaps.isWhollyRerun() ? Basis.INTERVALS : Basis.RERUN_INTERVALS_ONLY));
        ClaimTotals used = best(worked, stated);

        FundBalance fund = FundBalance.before(history, award);
        List<String> missing = new ArrayList<>(gaps.missing());
        if (award != null && fund.balance() == null) {
            missing.add("The fund's balance before the award. Use record-fund-balance.");
        }
        List<Evidence> evidence =
                Evidence.merged(Stream.of(Evidence.of(life), error.evidence(), used.evidence(), fund.evidence())
                        .flatMap(List::stream));
        List<String> notes = new ArrayList<>(ClaimCaveats.onWorking(working, inputs, reruns));
        notes.addAll(error.notes());
        notes.addAll(ClaimCaveats.onDisputes(
                history, Stream.concat(evidence.stream(), intervals.stream().flatMap(row -> row.evidence().stream()))));
        ClaimChecks checks = new ClaimChecks(lodgement);
        BigDecimal claimed = ClaimTotals.cents(lodged.amount());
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
                ClaimTotals.difference(used.loss(), claimed),
                awarded,
                award == null ? null : ClaimTotals.cents(award.event().costs()),
                award == null ? null : ClaimTotals.cents(award.event().assessedLoss()),
                fund.balance(),
                ClaimTotals.difference(fund.balance(), awarded),
                Stream.concat(stated.stream(), worked.stream()).toList(),
                inputs.listed(),
                intervals,
                missing,
                notes,
                Stream.concat(
                                Stream.of(
                                                checks.againstLoss(used),
                                                checks.againstError(error, intervals),
                                                checks.againstFund(award, fund))
                                        .flatMap(Optional::stream),
                                Stream.concat(
                                        RivalEntries.among(Stream.concat(life.stream(), entered.stream())
                                                        .toList())
                                                .stream(),
                                        priceConflicts(history, lodged.region(), intervals)))
                        .toList(),
                evidence);
    }

    /** Where sources disagree on a price that the loss rests on. */
    private static Stream<Finding> priceConflicts(History history, Region region, List<IntervalLoss> intervals) {
        List<IntervalRun> runs = new ArrayList<>();
        intervals.stream()
                .filter(row -> row.affected() != YesNoUnknown.NO)
                .forEach(row -> IntervalRun.extend(runs, row.interval()));
        Scope scope = new Scope(List.of(region), List.of());
        return runs.stream()
                .flatMap(run -> PriceFindings.conflicts(history, run.range(), scope).stream())
                .distinct();
    }

    /** A whole working outranks what the parties stated, and their latest statement outranks a working with gaps. */
    private static ClaimTotals best(Optional<ClaimTotals> worked, List<ClaimTotals> stated) {
        return worked.filter(totals -> totals.basis() == Basis.INTERVALS && totals.loss() != null)
                .or(() -> stated.stream().reduce((earlier, later) -> later))
                .or(() -> worked)
                .orElse(ClaimTotals.NONE);
    }

    private BadInput unknown(History history) {
        Tag stream = Tag.stream(CompensationEvent.streamOf(claim));
        List<String> known = ClaimsQuery.lodgements(history.asOf(null), null).stream()
                .map(lodged -> lodged.event().claim())
                .toList();
        return MissingReason.of(history, stream, ClaimLodged.class, "the claim " + claim, "lodged")
                .orElseGet(() -> BadInput.notFound("there is no claim " + Text.quoted(claim) + "."
                        + Text.suggestion(claim, known) + " A new one starts with lodge-claim."));
    }
}
