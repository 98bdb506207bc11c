package org.gridledger.web.pages.browse;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.nem.episodes.EpisodesQuery;
import org.gridledger.projections.nem.episodes.SignalKind;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * What the home page is narrowed to. It is kept in the address, so that a colleague sees the same page.
 *
 * @param to the last day, which is included
 * @param limit how many episodes to list
 */
public record HomeFilter(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable Region region,
        @Nullable SignalKind kind,
        @Nullable Integer limit,
        @Nullable Long position) {
    private static final int USUAL_LIMIT = 10;
    static final int MAX_LIMIT = 200;

    EpisodesQuery query() {
        BadInput.unless(
                from == null || to == null || !to.isBefore(from),
                "to: the last day is before the first. Swap the two.");
        return new EpisodesQuery(
                midnight(from),
                midnight(to == null ? null : to.plusDays(1)),
                region == null ? null : List.of(region),
                kind == null ? null : List.of(kind),
                listed());
    }

    int listed() {
        return Math.min(limit == null ? USUAL_LIMIT : limit, MAX_LIMIT);
    }

    boolean includes(LocalDate day) {
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }

    public boolean narrows() {
        return from != null || to != null || region != null || kind != null;
    }

    public PageUrl address() {
        return PageUrl.of()
                .with("from", from)
                .with("to", to)
                .with("region", region)
                .with("kind", kind == null ? null : Text.of(kind))
                .with("limit", limit)
                .with("position", position);
    }

    /** The same region and kind, on other days. */
    public String between(LocalDate first, LocalDate last) {
        return address()
                .with("from", first)
                .with("to", last)
                .with("limit", null)
                .href();
    }

    private static @Nullable OffsetDateTime midnight(@Nullable LocalDate day) {
        return day == null ? null : day.atStartOfDay().atOffset(MarketTime.NEM.offset());
    }
}
