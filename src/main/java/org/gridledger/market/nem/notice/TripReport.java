package org.gridledger.market.nem.notice;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.market.TimePrecision;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What one notice says of a power system event.
 *
 * @param at when it happened
 * @param approximate whether AEMO gives that time only roughly
 * @param nonCredible whether AEMO calls it a non-credible contingency event
 * @param plant what tripped, in AEMO's words
 * @param place where, if the notice says that apart from the plant's name
 */
public record TripReport(
        OffsetDateTime at,
        boolean approximate,
        List<Region> regions,
        boolean nonCredible,
        List<String> plant,
        @Nullable Loss load,
        @Nullable Loss generation,
        @Nullable String islands,
        @Nullable String place) {

    /** Megawatts lost, with any word that AEMO put before them, such as {@code more than}. */
    public record Loss(BigDecimal megawatts, String qualifier) {
        public String describe() {
            return (qualifier + " " + StatedAmount.megawatts(megawatts)).strip();
        }
    }

    public static String title(boolean nonCredible) {
        return nonCredible ? "Non-credible contingency event" : "Power system event";
    }

    /** {@code 8 MW of load and 24 MW of generation}; empty if it gives neither. */
    public String losses() {
        return losses(load, generation);
    }

    public static String losses(@Nullable Loss load, @Nullable Loss generation) {
        List<String> losses = new ArrayList<>();
        if (load != null) {
            losses.add(load.describe() + " of load");
        }
        if (generation != null) {
            losses.add(generation.describe() + " of generation");
        }
        return Text.list(losses);
    }

    public String describe() {
        return describe(
                nonCredible,
                regions,
                (approximate ? TimePrecision.APPROXIMATE : TimePrecision.EXACT).plain(at),
                plant,
                losses(),
                islands,
                place);
    }

    /** A trip in a few sentences, given its time and its losses in words. */
    public static String describe(
            boolean nonCredible,
            List<Region> regions,
            String time,
            List<String> plant,
            String losses,
            @Nullable String islands,
            @Nullable String place) {
        return title(nonCredible) + (regions.isEmpty() ? "" : " in " + Text.list(regions)) + " at " + time + "."
                + (plant.isEmpty()
                        ? ""
                        : " Tripped" + (place == null ? "" : " at " + place) + ": " + String.join("; ", plant) + ".")
                + (losses.isEmpty() ? "" : " Lost: " + losses + ".")
                + (islands == null ? "" : " Islands formed: " + islands + ".");
    }
}
