package org.gridledger.web.pages.incident;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.NavigableSet;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.jspecify.annotations.Nullable;

/**
 * The time control: a slider over the part of the window in view, and steps from one event to the next.
 *
 * @param times when each of the incident's events happened, whether or not it was known at {@code asOf}
 */
public record TimeSlider(IntervalRange range, @Nullable OffsetDateTime asOf, NavigableSet<OffsetDateTime> times) {
    private static final int MAX_STOPS = 400;
    private static final List<Long> STEP_MINUTES = List.of(1L, 5L, 15L, 30L, 60L, 180L, 360L, 720L, 1440L);

    public long stepSeconds() {
        long minutes = seconds() / 60;
        return 60
                * STEP_MINUTES.stream()
                        .filter(step -> step * MAX_STOPS >= minutes)
                        .findFirst()
                        .orElse(7 * 1440L);
    }

    public long seconds() {
        return range.to().toEpochSecond() - range.from().toEpochSecond();
    }

    /** The slider's last stop, which is the end of the range even where that is not a whole step on. */
    public long stops() {
        return -Math.floorDiv(-seconds(), stepSeconds());
    }

    public long stop() {
        return asOf == null || !asOf.isBefore(range.to())
                ? stops()
                : Math.max(0, (asOf.toEpochSecond() - range.from().toEpochSecond()) / stepSeconds());
    }

    public @Nullable OffsetDateTime previous() {
        return times.lower(asOf == null ? range.to().plusSeconds(1) : asOf);
    }

    /** From the whole record, stepping starts again at the first event in view. */
    public @Nullable OffsetDateTime next() {
        return asOf == null ? times.ceiling(range.from()) : times.higher(asOf);
    }

    public String label() {
        return asOf == null ? "The whole record" : "As known at " + MarketTime.plain(asOf);
    }
}
