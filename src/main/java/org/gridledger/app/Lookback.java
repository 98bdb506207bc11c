package org.gridledger.app;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The two ways to look back.
 *
 * @param asOf keep the events done or published by this time: what was known on the day
 * @param position keep the first so many events: what the ledger held then
 */
public record Lookback(
        @Doc("Answer from what had been done or published by this time.") @Nullable
        OffsetDateTime asOf,

        @Doc("Answer from the ledger's first so many events.") @Nullable
        Long position) {
    public static final Lookback LATEST = new Lookback(null, null);

    public Lookback {
        BadInput.unless(position == null || position >= 0, "position: it cannot be negative.");
    }

    /** Reads the two as typed, with the time on the clock of the query's market. */
    public static Lookback parse(@Nullable String asOf, @Nullable String position, Class<?> query) {
        Map<String, String> typed = new HashMap<>();
        Optional.ofNullable(asOf).ifPresent(text -> typed.put("asOf", text));
        Optional.ofNullable(position).ifPresent(text -> typed.put("position", text));
        return typed.isEmpty() ? LATEST : RecordBinder.bind(Lookback.class, typed, Field.clockOf(query));
    }
}
