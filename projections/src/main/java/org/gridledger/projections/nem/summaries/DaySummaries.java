package org.gridledger.projections.nem.summaries;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.cumulative.DayPriceCeiling;
import org.gridledger.projections.nem.cumulative.PriceCeilings;

/** Gives the summary of each day that holds market data. */
public final class DaySummaries {
    /** Every time that a question with no range looks at. It starts before the market did, to hold the demo's examples. */
    public static final IntervalRange ALL_TIME =
            DaySummary.rangeOf(LocalDate.of(1998, 1, 1), LocalDate.of(2047, 11, 30));

    private static final int DAYS_READ_AT_ONCE = 7;
    private static final int DAYS_SEARCHED_AT_ONCE = 28;

    private DaySummaries() {}

    /** The summaries of the days that a range touches, in order. Each is of its whole day. */
    public static List<DaySummary> during(History history, IntervalRange range) {
        long first = range.first().epochDay();
        long last = range.last().epochDay();
        StoredDays.Span span = StoredDays.of(history).between(first, last).orElse(null);
        if (span == null) {
            return fromEvents(history, first, last);
        }
        List<DaySummary> summaries = new ArrayList<>();
        SortedSet<Long> toRead = new TreeSet<>(span.changed());
        for (StoredDay stored : span.stored()) {
            if (toRead.contains(stored.epochDay())) {
                continue;
            }
            PriceCeilings.of(history).remember(LocalDate.ofEpochDay(stored.epochDay()), stored.ceiling());
            if (stored.summary() != null && stored.isWhollyKnownTo(history)) {
                if (!stored.summary().isEmpty()) {
                    summaries.add(stored.summary());
                }
            } else if (!stored.isWhollyUnknownTo(history)) {
                toRead.add(stored.epochDay());
            }
        }
        for (long day : toRead) {
            summaries.addAll(fromEvents(history, day, day));
        }
        summaries.sort(Comparator.comparing(DaySummary::day));
        return summaries;
    }

    /** Reads a few days at a time, and takes longer steps where there is nothing. */
    private static List<DaySummary> fromEvents(History history, long first, long last) {
        long lastWritten = history.asOf(null).now().toLocalDate().toEpochDay();
        List<DaySummary> summaries = new ArrayList<>();
        int step = DAYS_READ_AT_ONCE;
        for (long start = first; start <= last; ) {
            long end = Math.min(last, start + step - 1);
            SortedMap<Long, List<Recorded<Event>>> days = DayEvents.between(history.log(), start, end);
            days.forEach((day, events) -> {
                PriceCeilings.of(history)
                        .remember(LocalDate.ofEpochDay(day), DayPriceCeiling.of(events, LocalDate.ofEpochDay(day)));
                // One at a time, as putting a whole day in order would cost more than summarising it.
                List<Recorded<Event>> standing = events.stream()
                        .map(history.amended()::renamed)
                        .filter(event -> !history.standing(List.of(event)).isEmpty())
                        .toList();
                DaySummary summary = DaySummariser.summarise(LocalDate.ofEpochDay(day), standing, history);
                if (!summary.isEmpty()) {
                    summaries.add(summary);
                }
            });
            step = !days.isEmpty() ? DAYS_READ_AT_ONCE : end > lastWritten ? 2 * step : DAYS_SEARCHED_AT_ONCE;
            start = end + 1;
        }
        return summaries;
    }
}
