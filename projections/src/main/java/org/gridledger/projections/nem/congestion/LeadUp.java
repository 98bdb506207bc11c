package org.gridledger.projections.nem.congestion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.events.BiddingEvent;
import org.gridledger.events.BiddingEvent.RebidSubmitted;
import org.gridledger.events.BiddingEvent.UnitLocated;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.Recorded;
import org.gridledger.events.StudyEvent;
import org.gridledger.events.StudyEvent.PricingCauseRecorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.limits.LinkLimits;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.projections.nem.prices.OutOfBandRun;
import org.gridledger.projections.nem.ratings.RatingChanges;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Gathers what came just before pricing events. A half-hour price can be made in its last five minutes, so those count too. */
final class LeadUp {
    private final History history;
    private final Scope scope;
    private final int minutes;
    private final Map<String, List<Recorded<UnitLocated>>> locations = new HashMap<>();

    LeadUp(History history, Scope scope, int minutes) {
        this.history = history;
        this.scope = scope;
        this.minutes = minutes;
    }

    PricingEvent to(Region region, OutOfBandRun run) {
        IntervalRange before = new IntervalRange(
                run.first().start().minusMinutes(minutes), run.first().end());
        var solutions = MarketResults.constraints(history, before).values();
        List<PricingEvent.Rebid> rebids = rebids(region, before);
        return new PricingEvent(
                region,
                run.side(),
                run.range().from(),
                run.range().to(),
                run.intervals(),
                run.extremePrice(),
                before.from(),
                binding(solutions),
                solutions.stream()
                                .filter(results ->
                                        BindingResult.latestWholeTable(results).isPresent())
                                .count()
                        == before.count(),
                RatingChanges.changes(history, before, new Scope(List.of(region), List.of())),
                rebids.size(),
                rebids.stream()
                        .skip(Math.max(0, rebids.size() - PricingEvent.MAX_REBIDS))
                        .toList(),
                causes(region, run.range()),
                run.evidence(),
                limits(
                        region,
                        run.range()
                                .within(new IntervalRange(
                                        run.range().from(), run.range().from().plusDays(1)))));
    }

    private List<LinkTally> limits(Region region, IntervalRange event) {
        LinkLimits links = new LinkLimits(history, event);
        return LinkTally.of(event.intervals().stream().flatMap(interval -> links.of(region, interval).stream()))
                .stream()
                .filter(link -> link.intervalsAtLimit().matches(count -> count > 0))
                .toList();
    }

    private List<PricingEvent.Bound> binding(Collection<PublishedRows<String, ConstraintResult>> solutions) {
        SortedMap<String, List<PublishedValue<ConstraintResult>>> bound = solutions.stream()
                .flatMap(solution -> BindingResult.standing(solution).stream())
                .filter(row ->
                        row.value().bound() == YesNoUnknown.YES || row.value().isViolated())
                .filter(row -> scope.touchesConstraints(List.of(row.value().equation())))
                .collect(Collectors.groupingBy(row -> row.value().equation(), TreeMap::new, Collectors.toList()));

        List<PricingEvent.Bound> equations = new ArrayList<>();
        bound.forEach((equation, rows) -> {
            Recorded<?> last = rows.get(rows.size() - 1).source();
            equations.add(new PricingEvent.Bound(
                    equation,
                    rows.stream()
                            .filter(row -> row.value().bound() == YesNoUnknown.YES)
                            .count(),
                    rows.stream().filter(row -> row.value().isViolated()).count(),
                    List.of(Evidence.of(last))));
        });
        return equations;
    }

    private List<PricingEvent.Rebid> rebids(Region region, IntervalRange before) {
        return history.select(BiddingEvent.REBIDS.during(before), RebidSubmitted.class).stream()
                .map(rebid -> new PricingEvent.Rebid(
                        rebid.at(), rebid.event().unit(), regionOf(rebid.event()), List.of(Evidence.of(rebid))))
                .filter(rebid -> rebid.region() == null || rebid.region() == region)
                .toList();
    }

    private @Nullable Region regionOf(RebidSubmitted rebid) {
        if (rebid.region() != null) {
            return rebid.region();
        }
        List<Recorded<UnitLocated>> rows = locations.computeIfAbsent(
                rebid.unit(), unit -> history.select(UnitLocated.tagOf(unit), UnitLocated.class));
        return UnitLocated.inForce(rows, rebid.at()).map(UnitLocated::region).orElse(null);
    }

    private List<PricingEvent.Cause> causes(Region region, IntervalRange event) {
        return history.select(StudyEvent.CAUSES.during(event), PricingCauseRecorded.class).stream()
                .filter(cause -> cause.event().region() == region)
                .map(cause -> new PricingEvent.Cause(
                        cause.event().cause(), cause.provenance().actor(), List.of(Evidence.of(cause))))
                .toList();
    }
}
