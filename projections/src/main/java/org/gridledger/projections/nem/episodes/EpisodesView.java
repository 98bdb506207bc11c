package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.summaries.DataKind;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The episodes of a range, most significant first.
 *
 * @param from null if none was asked for and the ledger holds nothing; {@code to} is alike
 * @param total how many there are, before the limit
 * @param gaps the kinds of data that the range lacks, in whole or in part
 * @param days each day that holds data or has an episode, in order
 */
@PublicName("EpisodesView")
public record EpisodesView(
        long position,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        List<Region> regions,
        List<SignalKind> kinds,
        int total,
        Qualified<List<Episode>> episodes,
        List<Gap> gaps,
        List<Day> days)
        implements View {
    /**
     * A kind of data that is held for fewer days than the range has.
     *
     * @param regions for prices, the regions that this is said of
     */
    @PublicName("DataGap")
    public record Gap(DataKind kind, List<Region> regions, long daysHeld, long days, String message) {}

    /**
     * One day of a calendar.
     *
     * @param significance that of its most significant episode; null if it has none, as are the next two
     * @param episode that episode's id
     * @param rank that episode's place in the whole ranking, from 1
     * @param highestPrice in the regions asked about; null if it has no price
     */
    @PublicName("EpisodeDay")
    public record Day(
            LocalDate day,
            List<DataKind> held,
            @Nullable Significance significance,
            @Nullable String episode,
            @Nullable Integer rank,
            @Nullable BigDecimal highestPrice) {}
}
