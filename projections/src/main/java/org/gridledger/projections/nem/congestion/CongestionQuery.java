package org.gridledger.projections.nem.congestion;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.BiddingEvent;
import org.gridledger.events.CongestionEvent;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintSetDefined;
import org.gridledger.events.Event;
import org.gridledger.events.RatingEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.StudyEvent;
import org.gridledger.events.StudyEvent.PricingCauseRecorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.ratings.RatingChanges;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

@Doc("Review congestion in an incident or a range: binding equations, prices, pricing events and residues.")
public record CongestionQuery(
        @Nullable String incident,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,

        @Doc("The start of a second period, to set beside the first.") @Nullable
        OffsetDateTime compareFrom,

        @Doc("The end of that period.") @Nullable OffsetDateTime compareTo,

        @Doc("Only these regions, and the interconnectors that reach them.") @Nullable
        List<Region> regions,

        @Doc("Only these equations or constraint sets.") @Nullable
        List<String> constraints,

        @Doc("Show one table, with all its rows. It is also the one that CSV gives.") @Nullable
        Part table,

        @Doc("A spot price over this is a pricing event; by default, 300.") @Nullable
        BigDecimal above,

        @Doc("So is one under this; by default, -30.") @Nullable
        BigDecimal below,

        @Doc("The part of an interconnector's losses that falls in the region it is named from; by default, 0.5.")
        @Nullable
        BigDecimal lossShare,

        @Doc("How far to look before each pricing event; by default, 30.") @Nullable
        Integer leadUpMinutes)
        implements Query<CongestionView> {
    private static final BigDecimal EVEN_SHARE = new BigDecimal("0.5");
    private static final int LEAD_UP_MINUTES = 30;

    /** The tables of a review. */
    public enum Part {
        CONSTRAINTS,
        DAYS,
        MONTHS,
        PHYSICAL_RUN,
        PRICES,
        MONTHLY_PRICES,
        EVENTS,
        LEAD_UP,
        RESIDUES,
        CUMULATIVE,
        RUNS
    }

    public CongestionQuery {
        BadInput.unless(
                (compareFrom == null) == (compareTo == null), "give both compareFrom and compareTo, or neither.");
        BadInput.unless(
                table == null || compareFrom == null,
                "a table holds one period. Leave out either table, or compareFrom and compareTo.");
    }

    public static CongestionQuery of(String incident) {
        return new CongestionQuery(incident, null, null, null, null, null, null, null, null, null, null, null);
    }

    @Override
    public CongestionView answer(History history) {
        CongestionAssumptions assumptions = new CongestionAssumptions(
                new PriceBand(
                        Objects.requireNonNullElse(above, PriceBand.REPORTED.above()),
                        Objects.requireNonNullElse(below, PriceBand.REPORTED.below())),
                Objects.requireNonNullElse(lossShare, EVEN_SHARE),
                Objects.requireNonNullElse(leadUpMinutes, LEAD_UP_MINUTES));
        QueryWindow window = window(history);
        CongestionTotals other = compareFrom == null || compareTo == null
                ? null
                : new CongestionAccumulator(
                                history,
                                new QueryWindow(null, new IntervalRange(compareFrom, compareTo), window.scope()),
                                assumptions)
                        .totals();
        CongestionAccumulator season = new CongestionAccumulator(history, window, assumptions);
        CongestionTotals totals = season.totals();
        List<PricingEvent> events =
                season.pricingEvents(new LeadUp(history, window.scope(), assumptions.leadUpMinutes()));
        return new CongestionView(
                history.position(),
                incident,
                totals.from(),
                totals.to(),
                window.scope(),
                totals.coverage(),
                totals.constraints(),
                season.physicalRun(),
                totals.regions(),
                events,
                totals.residues(),
                season.negativeRuns(),
                RatingChanges.findings(history, window),
                alsoRecorded(history, window, events),
                other,
                assumptions,
                table);
    }

    private QueryWindow window(History history) {
        QueryWindow asked = QueryWindow.of(history, incident, from, to);
        List<String> named =
                Objects.requireNonNullElse(constraints, asked.scope().constraints());
        return new QueryWindow(
                incident,
                asked.range(),
                new Scope(
                        Objects.requireNonNullElse(regions, asked.scope().regions()),
                        named.stream()
                                .flatMap(name -> withMembers(history, name))
                                .distinct()
                                .toList()));
    }

    /** A name may be a constraint set's, and then it stands for every equation that the set has held. */
    private static Stream<String> withMembers(History history, String name) {
        List<Recorded<Event>> set = history.select(Tag.stream(ConstraintEvent.streamOf(name)), Event.class);
        List<String> names = new ArrayList<>(List.of(name));
        Recorded.only(ConstraintInvoked.class, set)
                .forEach(invoked -> names.addAll(invoked.event().equations()));
        Recorded.only(ConstraintSetDefined.class, set)
                .forEach(defined -> names.addAll(defined.event().equations()));
        return names.stream();
    }

    private List<Evidence> alsoRecorded(History history, QueryWindow window, List<PricingEvent> events) {
        List<Recorded<?>> recorded = new ArrayList<>();
        if (incident != null) {
            history.select(Tag.incident(incident), CongestionEvent.class).stream()
                    .filter(named -> named.event() instanceof BiddingEvent
                            || named.event() instanceof RatingEvent
                            || named.event() instanceof StudyEvent.ResidueActionRecorded)
                    .forEach(recorded::add);
        }
        history.select(StudyEvent.CAUSES.during(window.range()), PricingCauseRecorded.class).stream()
                .filter(cause -> cause.event().concerns(window.scope()))
                .forEach(recorded::add);
        Set<Evidence> matched = events.stream()
                .flatMap(event -> event.causes().stream())
                .flatMap(cause -> cause.evidence().stream())
                .collect(Collectors.toSet());
        return Evidence.of(recorded).stream()
                .filter(evidence -> !matched.contains(evidence))
                .toList();
    }
}
