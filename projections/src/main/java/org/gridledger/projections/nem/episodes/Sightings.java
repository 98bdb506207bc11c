package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.notices.UnreadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.summaries.DataKind;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.UnusualRun;

/** Gathers the signals of some consecutive parts of time. Routine ones are many, and are read only when asked for. */
final class Sightings {
    /** A trip that loses this much load, or this much generation, is a security event. */
    private static final BigDecimal MAJOR_LOAD_MW = BigDecimal.valueOf(50);

    private static final BigDecimal MAJOR_GENERATION_MW = BigDecimal.valueOf(500);
    /** Probable trips are a signal from this size. One large unit trips most weeks, so a security event takes more than any one has. */
    private static final BigDecimal LARGE_FALL_MW = BigDecimal.valueOf(250);

    private static final BigDecimal MAJOR_FALL_MW = BigDecimal.valueOf(1000);

    /** What an unread notice must be about to be able to make an episode. */
    static final Set<NoticeTopic> TOPICS = Stream.concat(
                    Stream.of(ConditionKind.values())
                            .filter(kind -> !kind.isRoutine())
                            .map(NoticeTopic::of),
                    Stream.of(NoticeTopic.POWER_SYSTEM_EVENT, NoticeTopic.PRICES))
            .collect(Collectors.toUnmodifiableSet());

    private static final long MAX_REVIEW_GAP_SECONDS = 30 * 60;

    final List<DaySummary> days = new ArrayList<>();

    /** For the kinds of data that no summary has. */
    final Map<DataKind, List<LocalDate>> daysHolding = new EnumMap<>(DataKind.class);

    final List<Sighting> all = new ArrayList<>();

    private final History history;
    private final List<IntervalRange> parts;
    private final Map<Long, UnreadNotice> unreadByPosition = new TreeMap<>();

    Sightings(History history, List<IntervalRange> parts) {
        this.history = history;
        this.parts = parts;
        List<Condition> conditions = new ArrayList<>();
        Map<List<Object>, PowerSystemEvent> trips = new LinkedHashMap<>();
        List<UnitFall> falls = new ArrayList<>();
        NavigableMap<Long, Long> reviewed = new TreeMap<>();
        NavigableMap<Long, Long> rejected = new TreeMap<>();
        for (IntervalRange part : parts) {
            PartSignals.Of function = new PartSignals.Of(part);
            PartSignals signals = history.shared(function, () -> history.resultOf(function));
            days.addAll(signals.days());
            daysHolding
                    .computeIfAbsent(DataKind.NOTICES, any -> new ArrayList<>())
                    .addAll(signals.daysWithNotices());
            daysHolding
                    .computeIfAbsent(DataKind.UNIT_OUTPUT, any -> new ArrayList<>())
                    .addAll(signals.daysWithOutput());
            falls.addAll(signals.probableTrips());
            signals.unread()
                    .forEach(notice -> unreadByPosition.put(notice.recorded().position(), notice));
            conditions.addAll(signals.conditions());
            signals.trips()
                    .forEach(trip -> trips.merge(
                            List.of(trip.time(), trip.regions(), trip.entered() ? trip.plant() : List.of()),
                            trip,
                            (one, again) -> one.falls().isEmpty() ? again : one));
            reviewed.putAll(signals.reviewed());
            rejected.putAll(signals.rejected());
        }
        Map<Region, List<HalfHourPrice>> high =
                HalfHourPrice.counted(days.stream()
                                .flatMap(day -> day.highHalfHours().stream())
                                .toList())
                        .stream()
                        .collect(Collectors.groupingBy(HalfHourPrice::region));
        UnusualRun.joined(days.stream().flatMap(day -> day.runs().stream()).toList()).stream()
                .filter(UnusualRun::isWorthNoting)
                .forEach(run -> all.add(of(run, highHalfHoursIn(run, high))));
        trips.values().forEach(trip -> all.add(of(trip)));
        addProbableTrips(falls, trips.values());
        all.addAll(of(conditions));
        addRuns(SignalKind.REVIEW, Significance.MINOR, reviewed);
        addRuns(SignalKind.PRICE_REJECTED, Significance.PRICES_SET_ASIDE, rejected);
        all.sort(Sighting.IN_TIME_ORDER);
    }

    /** The routine signals of the parts that a span of epoch seconds touches. */
    List<Sighting> routine(long from, long to) {
        record Routine(List<IntervalRange> parts) {}
        List<IntervalRange> touched = parts.stream()
                .filter(part -> part.from().toEpochSecond() <= to && part.to().toEpochSecond() >= from)
                .toList();
        return history.shared(
                new Routine(touched),
                () -> of(touched.stream()
                        .flatMap(part -> history.resultOf(new PartSignals.Conditions(part)).stream())
                        .filter(PartSignals::isRoutine)
                        .toList()));
    }

    UnreadNotices unread() {
        return new UnreadNotices(List.copyOf(unreadByPosition.values()));
    }

    /** Such a half hour holds a spike, and spikes that close together are one run. */
    private static long highHalfHoursIn(UnusualRun run, Map<Region, List<HalfHourPrice>> high) {
        return run.kind() != UnusualRun.Kind.PRICE_SPIKE && run.kind() != UnusualRun.Kind.FCAS_SPIKE
                ? 0
                : high.getOrDefault(run.region(), List.of()).stream()
                        .filter(price -> price.endSecond() > run.from()
                                && price.endSecond() - HalfHourPrice.SECONDS < run.to()
                                && run.subject().equals(Objects.requireNonNullElse(price.service(), "")))
                        .count();
    }

    private static Sighting of(UnusualRun run, long highHalfHours) {
        List<Region> regions = switch (run.kind()) {
            case CONSTRAINT_VIOLATED -> List.copyOf(new TreeSet<>(ConstraintNames.regionsOf(run.subject())));
            case NEGATIVE_RESIDUE ->
                Interconnector.find(run.subject()).stream()
                        .flatMap(link -> Stream.of(link.from(), link.to()))
                        .sorted()
                        .toList();
            default -> run.region() == null ? List.of() : List.of(run.region());
        };
        Significance significance = switch (run.kind()) {
            case PRICE_SPIKE, FCAS_SPIKE -> Significance.PRICE_SPIKE;
            case OVER_CONSTRAINED, CONSTRAINT_VIOLATED -> Significance.SYSTEM_STRESS;
            case NEGATIVE_PRICE, NEGATIVE_RESIDUE -> Significance.MINOR;
        };
        return new Sighting(
                SignalKind.valueOf(run.kind().name()),
                significance,
                regions,
                run.from(),
                run.to(),
                new Sighting.OfRun(run, highHalfHours));
    }

    private static Sighting of(PowerSystemEvent trip) {
        long at = trip.time().toEpochSecond();
        return new Sighting(
                SignalKind.POWER_SYSTEM_EVENT,
                significanceOf(trip),
                trip.regions().stream().sorted().toList(),
                at,
                at,
                new Sighting.OfTrip(trip));
    }

    /** One declaration that covers several regions is one signal. Of a condition that several parts give, the last is taken. */
    private static List<Sighting> of(List<Condition> conditions) {
        Map<List<Object>, Condition> once = new LinkedHashMap<>();
        conditions.forEach(condition -> once.put(
                List.of(condition.label(), condition.region(), condition.start(), condition.basis()), condition));
        return ConditionGroup.of(List.copyOf(once.values())).stream()
                .map(group -> new Sighting(
                        SignalKind.valueOf(group.condition().kind().name()),
                        significanceOf(group.condition()),
                        group.regions().stream().sorted().toList(),
                        group.condition().start().toEpochSecond(),
                        knownEnd(group.condition()).toEpochSecond(),
                        new Sighting.OfCondition(group.condition())))
                .toList();
    }

    /** With no end on record a condition must not stretch an episode, except as far as prices show that it held. */
    private static OffsetDateTime knownEnd(Condition condition) {
        return condition.to().isKnown() || condition.cumulativePrice() != null ? condition.until() : condition.start();
    }

    /** Units that fall in one region in the same or consecutive intervals are one signal. */
    private void addProbableTrips(List<UnitFall> inTimeOrder, Collection<PowerSystemEvent> reported) {
        // A notice's trip at the end of a month has falls in the next, and they are told with it.
        Set<UnitFall> told =
                reported.stream().flatMap(trip -> trip.falls().stream()).collect(Collectors.toSet());
        List<List<UnitFall>> groups = new ArrayList<>();
        Map<Region, List<UnitFall>> latest = new EnumMap<>(Region.class);
        for (UnitFall fall :
                inTimeOrder.stream().filter(each -> !told.contains(each)).toList()) {
            List<UnitFall> group = latest.get(fall.region());
            if (group == null || group.get(group.size() - 1).interval().plus(1).isBefore(fall.interval())) {
                group = new ArrayList<>();
                groups.add(group);
                latest.put(Objects.requireNonNull(fall.region()), group);
            }
            group.add(fall);
        }
        for (List<UnitFall> group : groups) {
            BigDecimal mw = UnitFall.total(group).get();
            if (mw.compareTo(LARGE_FALL_MW) >= 0) {
                all.add(new Sighting(
                        SignalKind.UNIT_TRIP,
                        mw.compareTo(MAJOR_FALL_MW) >= 0 ? Significance.SECURITY : Significance.SYSTEM_STRESS,
                        List.of(Objects.requireNonNull(group.get(0).region())),
                        group.get(0).time().toEpochSecond(),
                        group.get(group.size() - 1).time().toEpochSecond(),
                        new Sighting.OfFalls(
                                group.stream().sorted(UnitFall.LARGEST_FIRST).toList())));
            }
        }
    }

    private void addRuns(SignalKind kind, Significance significance, NavigableMap<Long, Long> positionsByEnd) {
        List<Long> ends = List.copyOf(positionsByEnd.keySet());
        int first = 0;
        for (int i = 0; i < ends.size(); i++) {
            if (i + 1 == ends.size()
                    || ends.get(i + 1) - DispatchInterval.SECONDS - ends.get(i) > MAX_REVIEW_GAP_SECONDS) {
                List<Long> positions = Stream.of(ends.get(first), ends.get(i))
                        .map(positionsByEnd::get)
                        .toList();
                all.add(new Sighting(
                        kind,
                        significance,
                        List.of(),
                        ends.get(first) - DispatchInterval.SECONDS,
                        ends.get(i),
                        new Sighting.OfReviews(i - first + 1, positions)));
                first = i + 1;
            }
        }
    }

    private static Significance significanceOf(PowerSystemEvent trip) {
        boolean isMajor = trip.islands() != null
                || trip.loadLostMw().matches(mw -> mw.compareTo(MAJOR_LOAD_MW) >= 0)
                || trip.generationLostMw().matches(mw -> mw.compareTo(MAJOR_GENERATION_MW) >= 0)
                || UnitFall.total(trip.falls()).get().compareTo(MAJOR_GENERATION_MW) >= 0;
        return isMajor ? Significance.SECURITY : Significance.SYSTEM_STRESS;
    }

    /** Directions for system strength and the first level of a reserve shortfall are too common to come before prices. */
    private static Significance significanceOf(Condition condition) {
        int level = Objects.requireNonNullElse(condition.level(), 0);
        return switch (condition.kind()) {
            case LOAD_SHEDDING, MARKET_SUSPENSION -> Significance.EMERGENCY;
            case LACK_OF_RESERVE, MINIMUM_SYSTEM_LOAD ->
                level >= 2 ? Significance.SECURITY : Significance.SYSTEM_STRESS;
            case INTERVENTION ->
                "RERT".equalsIgnoreCase(condition.subject()) ? Significance.SECURITY : Significance.SYSTEM_STRESS;
            case ADMINISTERED_PRICING, SCHEDULING_ERROR -> Significance.PRICES_SET_ASIDE;
            case FORECAST_LACK_OF_RESERVE, RESIDUE_MANAGEMENT, RECLASSIFICATION, NON_CONFORMANCE -> Significance.MINOR;
        };
    }
}
