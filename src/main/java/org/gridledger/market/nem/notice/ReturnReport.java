package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What one notice says of plant that was returned to service. Its names are in AEMO's words.
 *
 * @param at null if its day cannot be told
 * @param place such as {@code Hazelwood terminal station}
 * @param stillOut the plant that it says remains out of service
 */
public record ReturnReport(
        @Nullable OffsetDateTime at, @Nullable String place, List<String> plant, List<String> stillOut) {

    /** Without its time. */
    public static String inWords(@Nullable String place, List<String> plant, List<String> stillOut) {
        return "The " + Text.list(plant) + (place == null ? "" : " at " + place) + " returned to service."
                + (stillOut.isEmpty() ? "" : " The " + Text.list(stillOut) + " remained out of service.");
    }

    public String describe() {
        return (at == null ? "" : MarketTime.plain(at) + ": ") + inWords(place, plant, stillOut);
    }
}
