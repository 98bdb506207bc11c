package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.Award;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.MissingReason;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.RivalEntries;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.gridledger.projections.nem.prices.PriceFindings;
import org.gridledger.text.BadInput;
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
        ClaimLodged lodged = lodgement.event();
        ClaimAwards awards = new ClaimAwards(history);
        Recorded<? extends Award> award = awards.on(lodged).orElse(null);

        List<Recorded<Event>> entered = history.select(CompensationEvent.workingOf(claim), Event.class);
        List<Recorded<RerunRecorded>> reruns = Recorded.only(RerunRecorded.class, entered);
        ClaimInputs inputs = new ClaimInputs(Recorded.only(ClaimInputsSet.class, entered));
        ErrorExtent error = new ErrorExtent(history, lodged.incident(), lodged.region());
        PublishedClaimInputs published = new PublishedClaimInputs(history, lodged);
        LossCalculation working = new LossCalculation(history, lodged.region(), error, inputs, published, reruns);
        List<IntervalLoss> intervals = working.intervals();
        MissingClaimInputs gaps = new MissingClaimInputs(lodged, error, inputs, intervals);

        List<Finding> conflicts = Stream.of(
                        RivalEntries.among(
                                Stream.concat(life.stream(), entered.stream()).toList())
                                .stream(),
                        priceConflicts(history, lodged.region(), intervals),
                        published.findings())
                .flatMap(Function.identity())
                .toList();
        List<Doubt> disputes = Stream.of(
                        error.disputes(),
                        working.unread().disputes(),
                        published.doubts(),
                        conflicts.stream().map(Doubt::of).toList(),
                        StandingDisputes.doubts(history, intervals.stream().flatMap(row -> row.evidence().stream())))
                .flatMap(List::stream)
                .toList();
        List<ClaimTotals> stated = ClaimTotals.stated(life).stream()
                .map(totals -> totals.with(StandingDisputes.doubts(history, totals.evidence().stream())))
                .toList();
        Optional<ClaimTotals> worked = intervals.isEmpty()
                ? Optional.empty()
                : Optional.of(working.totals(gaps.isWhollyRerun() ? Basis.INTERVALS : Basis.RERUN_INTERVALS_ONLY)
                        .with(gaps.partial())
                        .with(disputes));
        ClaimTotals used = best(worked, stated).with(error.disputes());

        FundBalance fund = FundBalance.before(history, award);
        List<String> missing = new ArrayList<>(gaps.missing());
        working.unread().toSettle().forEach(missing::add);
        if (award != null && fund.balance() == null) {
            missing.add("The fund's balance before the award. Use record-fund-balance.");
        }
        List<Evidence> evidence = Evidence.merged(Stream.of(
                        Evidence.of(life),
                        Evidence.of(Stream.ofNullable(award).toList()),
                        error.evidence(),
                        used.evidence(),
                        fund.evidence())
                .flatMap(List::stream));
        List<String> notes = new ArrayList<>(ClaimCaveats.onWorking(working, inputs, reruns));
        notes.addAll(published.notes());
        notes.addAll(error.notes());
        notes.addAll(ClaimCaveats.onDisputes(
                history, Stream.concat(evidence.stream(), intervals.stream().flatMap(row -> row.evidence().stream()))));
        ClaimChecks checks = new ClaimChecks(lodgement);
        BigDecimal claimed = ClaimTotals.cents(lodged.amount());
        Qualified<BigDecimal> awarded = awards.amountOn(lodged);
        return new CompensationView(
                history.position(),
                claim,
                lodged.incident(),
                lodged.claimant(),
                lodged.unit(),
                lodged.region(),
                error.assessed(),
                used.basis(),
                used.lostRevenue(),
                used.avoidedFuel(),
                used.loss(),
                claimed,
                Qualified.exact(ClaimTotals.difference(used.loss().value(), claimed))
                        .withIfKnown(used.loss().doubts()),
                awarded,
                award == null ? null : ClaimTotals.cents(award.event().costs()),
                award == null ? null : ClaimTotals.cents(award.event().assessedLoss()),
                fund.balance(),
                fund.after(),
                Stream.concat(stated.stream(), worked.stream()).toList(),
                inputs.listed(),
                new Qualified<>(intervals, intervals.isEmpty() ? List.of() : disputes),
                missing,
                notes,
                Stream.concat(
                                Stream.of(
                                                checks.againstLoss(used),
                                                checks.againstError(error, intervals),
                                                checks.againstFund(award, fund))
                                        .flatMap(Optional::stream),
                                conflicts.stream())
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
        return worked.filter(totals ->
                        totals.basis() == Basis.INTERVALS && totals.loss().isKnown())
                .or(() -> stated.stream()
                        .reduce((earlier, later) -> later)
                        .map(totals -> totals.with(
                                worked.isEmpty()
                                        ? List.of()
                                        : List.of(new Doubt(
                                                Doubt.Kind.PARTIAL,
                                                "as the parties stated it",
                                                "The working by interval has gaps, so the totals that the parties stated stand in for it.",
                                                totals.evidence())))))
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
