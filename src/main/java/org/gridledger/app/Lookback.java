package org.gridledger.app;

import java.time.OffsetDateTime;
import org.gridledger.binding.Doc;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The ways to look back.
 *
 * @param asOf keep the events done or published by this time: what was known on the day
 * @param position keep the first so many events: what the ledger held then
 * @param strict leave out the corrections and retractions made after {@code asOf} too
 */
public record Lookback(
        @Doc("Answer from what had been done or published by this time, as later corrected.") @Nullable
        OffsetDateTime asOf,

        @Doc("Answer from the ledger's first so many events.") @Nullable
        Long position,

        @Doc("With an as-of time, give the record exactly as it stood then: no later correction, retraction or title.")
        boolean strict) {
    public static final Lookback LATEST = new Lookback(null, null);

    public Lookback {
        BadInput.unless(position == null || position >= 0, "position: it cannot be negative.");
    }

    public Lookback(@Nullable OffsetDateTime asOf, @Nullable Long position) {
        this(asOf, position, false);
    }

    /** The same, at a position unless it already has one. */
    public Lookback pinnedAt(long size) {
        return position != null ? this : new Lookback(asOf, size, strict);
    }

    /** Such as {@code , as known at 22 May 2014 09:02}; empty without an as-of time. */
    public String asKnown() {
        return asOf == null ? "" : (strict ? ", exactly as it stood at " : ", as known at ") + MarketTime.plain(asOf);
    }
}
