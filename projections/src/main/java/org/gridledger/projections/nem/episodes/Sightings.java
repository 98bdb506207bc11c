package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.MarketTime;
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
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.notices.UnreadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.text.YesNoUnknown;

/** Gathers the signals of a range from the daily summaries, the conditions and the reviews. */
final class Sightings {
    /** A trip that loses this much load, or this much generation, is a security event. */
    private static final BigDecimal MAJOR_LOAD_MW = BigDecimal.valueOf(50);

    private static final BigDecimal MAJOR_GENERATION_MW = BigDecimal.valueOf(500);
    /** What an unread notice must be about to be able to make an episode. */
    static final Set<NoticeTopic> TOPICS = Stream.concat(
                    Stream.of(ConditionKind.values())
                            .filter(kind -> !kind.isRoutine())
                            .map(NoticeTopic::of),
                    Stream.of(NoticeTopic.POWER_SYSTEM_EVENT, NoticeTopic.PRICES))
            .collect(Collectors.toUnmodifiableSet());

    private static final long MAX_REVIEW_GAP_SECONDS = 30 * 60;

    final List<DaySummary> days;
    final SortedSet<LocalDate> daysWithNotices = new TreeSet<>();
    final List<Sighting> all = new ArrayList<>();

    private final History history;
    private final Map<List<Object>, Condition> conditions = new LinkedHashMap<>();
    private final Set<PowerSystemEvent> trips = new HashSet<>();
    private final Map<Long, UnreadNotice> unreadByPosition = new TreeMap<>();

    /** @param days the summaries of the days that the range touches */
    Sightings(History history, IntervalRange range, List<DaySummary> days) {
        this.history = history;
        this.days = days;
        List<UnusualRun> runs = new ArrayList<>();
        days.forEach(day -> runs.addAll(day.runs()));
        for (UnusualRun run : UnusualRun.joined(runs)) {
            if (run.isWorthNoting()) {
                all.add(of(run));
            }
        }
        // A quarter at a time, so that decades of notices are never in memory together, and their readings stay cached.
        for (OffsetDateTime start = range.from(); start.isBefore(range.to()); start = start.plusMonths(3)) {
            addNotified(new IntervalRange(start, MarketTime.earlier(range.to(), start.plusMonths(3))));
        }
        addConditions();
        addReviews(range);
        all.sort(Sighting.IN_TIME_ORDER);
    }

    UnreadNotices unread() {
        return new UnreadNotices(List.copyOf(unreadByPosition.values()));
    }

    private static Sighting of(UnusualRun run) {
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
            case PRICE_SPIKE -> Significance.PRICE_SPIKE;
            case OVER_CONSTRAINED, CONSTRAINT_VIOLATED -> Significance.SYSTEM_STRESS;
            case NEGATIVE_PRICE, NEGATIVE_RESIDUE -> Significance.MINOR;
        };
        return new Sighting(
                SignalKind.valueOf(run.kind().name()),
                significance,
                regions,
                run.from(),
                run.to(),
                new Sighting.OfRun(run));
    }

    private void addNotified(IntervalRange part) {
        history.select(NoticeEvent.TOPIC.during(part), NoticeEvent.NoticeIssued.class)
                .forEach(notice ->
                        daysWithNotices.add(MarketTime.NEM.of(notice.at()).toLocalDate()));
        UnreadNotices.near(history, part)
                .all()
                .forEach(notice -> unreadByPosition.put(notice.recorded().position(), notice));
        boolean hasPrices = days.stream()
                .anyMatch(day -> day.day().toEpochDay() >= part.first().epochDay() - 1
                        && day.day().toEpochDay() <= part.last().epochDay());
        for (Condition condition : hasPrices
                ? MarketConditions.overlapping(history, part, List.of())
                : MarketConditions.recorded(history, part, List.of())) {
            conditions.put(
                    List.of(condition.label(), condition.region(), condition.start(), condition.basis()), condition);
        }
        for (PowerSystemEvent trip : PowerSystemEvent.during(history, part, List.of())) {
            if (trips.add(trip)) {
                long at = trip.time().toEpochSecond();
                all.add(new Sighting(
                        SignalKind.POWER_SYSTEM_EVENT,
                        significanceOf(trip),
                        trip.regions().stream().sorted().toList(),
                        at,
                        at,
                        new Sighting.OfTrip(trip)));
            }
        }
    }

    /** One declaration that covers several regions is one signal. */
    private void addConditions() {
        for (ConditionGroup group : ConditionGroup.of(List.copyOf(conditions.values()))) {
            Condition condition = group.condition();
            all.add(new Sighting(
                    SignalKind.valueOf(condition.kind().name()),
                    significanceOf(condition),
                    group.regions().stream().sorted().toList(),
                    condition.start().toEpochSecond(),
                    knownEnd(condition).toEpochSecond(),
                    new Sighting.OfCondition(condition)));
        }
    }

    /** With no end on record a condition must not stretch an episode, except as far as prices show that it held. */
    private static OffsetDateTime knownEnd(Condition condition) {
        return condition.to().isKnown() || condition.cumulativePrice() != null ? condition.until() : condition.start();
    }

    private void addReviews(IntervalRange range) {
        NavigableMap<Long, Long> reviewed = new TreeMap<>();
        NavigableMap<Long, Long> rejected = new TreeMap<>();
        List<Recorded<ReviewEvent>> events = history.select(ReviewEvent.TOPIC.during(range), ReviewEvent.class);
        for (Recorded<ReviewEvent> recorded : events) {
            if (recorded.event() instanceof ReviewEvent.Step step) {
                reviewed.putIfAbsent(step.interval().endSecond(), recorded.position());
                if (step instanceof PriceRejected) {
                    rejected.putIfAbsent(step.interval().endSecond(), recorded.position());
                }
            } else if (recorded.event() instanceof ReviewEvent.ReviewsAttested attested) {
                attested.reviewed().stream()
                        .filter(attested.rangeCounted()::contains)
                        .forEach(interval -> reviewed.putIfAbsent(interval.endSecond(), recorded.position()));
            }
        }
        // A confirming notice may close a review on other grounds, which the interval's own history tells apart.
        history.select(ReviewEvent.TOPIC.during(range), NoticeEvent.OtherReviewAnnounced.class).stream()
                .map(other -> other.event().interval())
                .filter(interval -> ReviewHistories.of(history, interval).subjectToReview() != YesNoUnknown.YES)
                .forEach(interval -> reviewed.remove(interval.endSecond()));
        addRuns(SignalKind.REVIEW, Significance.MINOR, reviewed);
        addRuns(SignalKind.PRICE_REJECTED, Significance.PRICES_SET_ASIDE, rejected);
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
                || trip.generationLostMw().matches(mw -> mw.compareTo(MAJOR_GENERATION_MW) >= 0);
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
