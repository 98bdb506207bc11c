package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * Signals that belong together in time and region.
 *
 * @param to open-ended if the last thing in it is a condition with no end on record
 * @param regions empty if no signal names one
 * @param costToLoad of its price spikes, in dollars; null if it has none, or demand is not held for all of them
 * @param signals its own, most significant first, and then the background
 * @param incidents those that overlap it in time and region
 * @param matched in a filtered list, the signals by which it passes each filter, in words
 */
@PublicName("Episode")
public record Episode(
        String id,
        OffsetDateTime from,
        Qualified<OffsetDateTime> to,
        List<Region> regions,
        String title,
        Significance significance,
        Qualified<@Nullable BigDecimal> costToLoad,
        Qualified<List<Signal>> signals,
        List<Covering> incidents,
        List<String> matched) {
    /** The intervals that it is known to touch. */
    public IntervalRange range() {
        return new IntervalRange(from, to.get());
    }

    /** {@code 4 Mar 2025 09:55 to 10:30}, or {@code 4 Mar 2025 09:55, with no end on record}. */
    public String span() {
        return Qualified.period(Qualified.exact(from), to, MarketTime::plain, end -> MarketTime.endOfSpan(from, end))
                .replaceFirst("^from ", "");
    }

    /**
     * One reason to look.
     *
     * @param background whether it was only in force at the time, and so plays no part in the episode's span or rank
     */
    @PublicName("EpisodeSignal")
    public record Signal(
            SignalKind kind,
            List<Region> regions,
            OffsetDateTime from,
            OffsetDateTime to,
            boolean background,
            String message,
            List<Evidence> evidence) {}

    /**
     * An incident that overlaps the episode.
     *
     * @param whole whether its window and regions hold all of the episode
     */
    @PublicName("CoveringIncident")
    public record Covering(String incident, String title, boolean whole) {}
}
