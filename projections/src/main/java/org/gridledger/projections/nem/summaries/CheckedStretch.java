package org.gridledger.projections.nem.summaries;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/**
 * A part of a range: either one whole day whose stored checks spare reading it, or intervals that must be read.
 *
 * @param checks null where the intervals must be read
 */
public record CheckedStretch(IntervalRange range, @Nullable DayChecks checks) {
    /** A shorter range is read as quickly as its summaries are found. */
    private static final int MIN_DAYS = 3;

    /** Null where the intervals must be read, or the day has no figures. */
    public @Nullable DayFigures figures() {
        return checks == null ? null : checks.figures().get();
    }

    /** Splits a range, in order. A day is set apart only if its checks hold for the history, pass a test, and no review bears on it. */
    public static List<CheckedStretch> split(
            History history, IntervalRange range, BiPredicate<IntervalRange, DayChecks> passes) {
        StoredDays.Span span = range.count() < MIN_DAYS * DispatchInterval.PER_DAY
                ? null
                : StoredDays.of(history)
                        .between(range.first().epochDay(), range.last().epochDay())
                        .orElse(null);
        List<CheckedStretch> stretches = new ArrayList<>();
        OffsetDateTime done = range.from();
        List<Tag> reviews = span == null
                ? List.of()
                : history.log().select(ReviewEvent.TOPIC.during(range)).stream()
                        .flatMap(review -> review.event().tags().stream())
                        .filter(tag -> tag.topic().equals(ReviewEvent.TOPIC.name()))
                        .toList();
        for (StoredDay stored : span == null ? List.<StoredDay>of() : span.stored()) {
            LocalDate date = LocalDate.ofEpochDay(stored.epochDay());
            IntervalRange day = DaySummary.rangeOf(date, date);
            DayChecks checks = stored.checks();
            if (span != null
                    && checks != null
                    && !span.changed().contains(stored.epochDay())
                    && stored.isWhollyKnownTo(history)
                    && !day.from().isBefore(range.from())
                    && !day.to().isAfter(range.to())
                    && reviews.stream().noneMatch(ReviewEvent.TOPIC.during(day)::overlaps)
                    && passes.test(day, checks)) {
                if (done.isBefore(day.from())) {
                    stretches.add(new CheckedStretch(new IntervalRange(done, day.from()), null));
                }
                stretches.add(new CheckedStretch(day, checks));
                done = day.to();
            }
        }
        if (done.isBefore(range.to())) {
            stretches.add(new CheckedStretch(new IntervalRange(done, range.to()), null));
        }
        return stretches;
    }
}
