package org.gridledger.projections.nem.episodes;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.DayFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.RecordedMonths;
import org.gridledger.text.YesNoUnknown;

/**
 * What one of {@link RecordedMonths#parts} holds that may make an episode.
 *
 * @param days the summaries of those that hold market data
 * @param conditions those that overlap it, apart from the routine ones
 * @param probableTrips those of generators that go with no notice
 * @param reviewed for each interval that was subject to review, the position of an event that shows it; {@code rejected} is alike
 */
public record PartSignals(
        List<DaySummary> days,
        List<LocalDate> daysWithNotices,
        List<UnreadNotice> unread,
        List<Condition> conditions,
        List<PowerSystemEvent> trips,
        List<UnitFall> probableTrips,
        List<LocalDate> daysWithOutput,
        Map<Long, Long> reviewed,
        Map<Long, Long> rejected) {

    /** Every condition that overlaps a part. */
    public record Conditions(IntervalRange part) implements HistoryFunction<List<Condition>> {
        @Override
        public List<Condition> apply(History history) {
            return RecordedMonths.isGap(part)
                    ? MarketConditions.recorded(history, part, List.of())
                    : MarketConditions.overlapping(history, part, List.of());
        }
    }

    /** What a part's notices give, apart from conditions. */
    private record Notified(List<LocalDate> days, List<UnreadNotice> unread, List<PowerSystemEvent> trips) {}

    private record NotifiedIn(IntervalRange part) implements HistoryFunction<Notified> {
        @Override
        public Notified apply(History history) {
            return new Notified(
                    ReadNotice.between(history, part.from().plusSeconds(1), part.to()).stream()
                            .filter(notice -> !notice.at().isAfter(part.to()))
                            .map(notice -> MarketTime.NEM.of(notice.at()).toLocalDate())
                            .distinct()
                            .toList(),
                    UnreadNotices.near(history, part).all(),
                    PowerSystemEvent.during(history, part, List.of()));
        }
    }

    public record Of(IntervalRange part) implements HistoryFunction<PartSignals> {
        @Override
        public PartSignals apply(History history) {
            Notified notified = history.resultOf(new NotifiedIn(part));
            List<LocalDate> daysWithOutput = RecordedMonths.isGap(part)
                    ? List.of()
                    : DayFalls.during(history, part)
                            .filter(DayFalls::hasOutput)
                            .map(DayFalls::day)
                            .toList();
            TripsAndFalls trips = daysWithOutput.isEmpty()
                    ? new TripsAndFalls(notified.trips(), List.of())
                    : TripsAndFalls.during(history, part, List.of());
            PartSignals signals = new PartSignals(
                    RecordedMonths.isGap(part)
                            ? List.of()
                            : part.days().stream()
                                    .map(day -> history.resultOf(new DaySummary.OfDay(day)))
                                    .filter(day -> !day.isEmpty())
                                    .toList(),
                    notified.days(),
                    notified.unread(),
                    history.resultOf(new Conditions(part)).stream()
                            .filter(condition -> !isRoutine(condition))
                            .toList(),
                    trips.reported(),
                    trips.unreported().stream()
                            .filter(fall -> fall.isOfOutput() && !fall.kind().is(UnitFall.Kind.OTHER) && !fall.load())
                            .toList(),
                    daysWithOutput,
                    new TreeMap<>(),
                    new TreeMap<>());
            signals.addReviews(history, part);
            return signals;
        }
    }

    static boolean isRoutine(Condition condition) {
        return SignalKind.valueOf(condition.kind().name()).isRoutine();
    }

    private void addReviews(History history, IntervalRange part) {
        List<Recorded<Event>> events = history.select(ReviewEvent.TOPIC.during(part), Event.class);
        for (Recorded<Event> recorded : events) {
            if (recorded.event() instanceof ReviewEvent.Step step) {
                reviewed.putIfAbsent(step.interval().endSecond(), recorded.position());
                if (step instanceof PriceRejected) {
                    rejected.putIfAbsent(step.interval().endSecond(), recorded.position());
                }
            } else if (recorded.event() instanceof ReviewEvent.ReviewsAttested attested) {
                attested.reviewed().stream()
                        .filter(interval -> part.contains(interval)
                                && attested.rangeCounted().contains(interval))
                        .forEach(interval -> reviewed.putIfAbsent(interval.endSecond(), recorded.position()));
            }
        }
        // A confirming notice may close a review on other grounds, which the interval's own history tells apart.
        Recorded.only(NoticeEvent.OtherReviewAnnounced.class, events).stream()
                .map(other -> other.event().interval())
                .filter(interval -> ReviewHistories.of(history, interval).subjectToReview() != YesNoUnknown.YES)
                .forEach(interval -> reviewed.remove(interval.endSecond()));
    }
}
