package org.gridledger.projections.nem.summaries;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.gridledger.events.AmendedLog;
import org.gridledger.events.Amendments;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.ListedEvents;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.cumulative.DayPriceCeiling;
import org.jspecify.annotations.Nullable;

/**
 * A day as it is kept: its summary, and what shows whether that holds for an earlier position or time.
 *
 * @param summary null if the day must be read from its events each time; see {@link #of}. {@code checks} is alike.
 * @param firstPosition of the events that it was made from; {@code lastPosition} is alike
 * @param firstAt the epoch second at which the first of them was published; {@code lastAt} is alike
 */
public record StoredDay(
        long epochDay,
        @Nullable DaySummary summary,
        @Nullable DayChecks checks,
        DayPriceCeiling ceiling,
        long firstPosition,
        long lastPosition,
        long firstAt,
        long lastAt) {
    /**
     * Summarises a day only if it rests on nothing but its own rows of AEMO's files. A rejection draws on other days and
     * on the user's thresholds. An amended row, an author's entry or what a notice says can stand at one time and not at another.
     *
     * @param events all that {@link DayEvents} gives for the day, of which there is at least one
     * @param isAmended whether the event at a position is the target of an amendment
     */
    public static StoredDay of(long epochDay, List<Recorded<Event>> events, LongPredicate isAmended) {
        LongSummaryStatistics positions = new LongSummaryStatistics();
        LongSummaryStatistics times = new LongSummaryStatistics();
        boolean selfContained = true;
        for (Recorded<Event> recorded : events) {
            positions.accept(recorded.position());
            times.accept(recorded.at().toEpochSecond());
            selfContained &= recorded.isImportedFact()
                    && recorded.event().notice() == null
                    && !isRejection(recorded.event())
                    && !isAmended.test(recorded.position());
        }
        LocalDate day = LocalDate.ofEpochDay(epochDay);
        DaySummary summary = selfContained
                ? DaySummariser.summarise(day, events, new History(new ListedEvents(List.of(), 0), null))
                : null;
        return new StoredDay(
                epochDay,
                summary,
                selfContained ? DayChecker.check(day, events) : null,
                DayPriceCeiling.of(events, day),
                positions.getMin(),
                positions.getMax(),
                times.getMin(),
                times.getMax());
    }

    /** Reads from a log the days, from one to another, that any event is about. */
    public static List<StoredDay> read(EventLog log, long firstDay, long lastDay) {
        return read(log, firstDay, lastDay, events -> {});
    }

    /** The same, and shows each day's events to a caller that has another use for them. */
    public static List<StoredDay> read(
            EventLog log, long firstDay, long lastDay, Consumer<List<Recorded<Event>>> onEvents) {
        Amendments amendments = AmendedLog.of(log).amendments();
        SortedMap<Long, List<Recorded<Event>>> days = DayEvents.between(log, firstDay, lastDay);
        days.values().forEach(onEvents);
        return days.entrySet().stream()
                .map(day -> of(
                        day.getKey(),
                        day.getValue(),
                        position -> !amendments.of(position).isEmpty()))
                .toList();
    }

    private static boolean isRejection(Event event) {
        if (event instanceof DispatchPublished dispatch) {
            for (RegionPrice price : dispatch.prices().values()) {
                if (RegionPrice.REJECTED.equals(price.miiStatus())) {
                    return true;
                }
            }
        }
        return event instanceof PriceRejected;
    }

    /** Whether a history knows every event that the day was made from. */
    boolean isWhollyKnownTo(History history) {
        OffsetDateTime asOf = history.asOf();
        return lastPosition <= history.position() && (asOf == null || lastAt <= asOf.toEpochSecond());
    }

    boolean isWhollyUnknownTo(History history) {
        OffsetDateTime asOf = history.asOf();
        return firstPosition > history.position() || (asOf != null && firstAt > asOf.toEpochSecond());
    }
}
