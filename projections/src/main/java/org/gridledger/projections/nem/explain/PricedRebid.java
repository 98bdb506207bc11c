package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A scheduled generator's rebid, measured against one interval's price.
 *
 * @param movedMw what the unit offered below that price before the rebid, less what it offered after. It is negative for a move to lower prices.
 * @param withdrawnMw the part of that which came from a change in its availability
 * @param fromPrices the prices at the node of the bands that the capacity left, and {@code toPrices} those that it went to
 * @param reason the participant's own words
 */
@PublicName("PricedRebid")
public record PricedRebid(
        String unit,
        @Nullable String station,
        Region region,
        OffsetDateTime at,
        DispatchInterval firstInterval,
        DispatchInterval interval,
        Qualified<@Nullable BigDecimal> movedMw,
        BigDecimal withdrawnMw,
        List<BigDecimal> fromPrices,
        List<BigDecimal> toPrices,
        @Nullable String reason,
        List<Evidence> evidence) {
    public static final Comparator<PricedRebid> LARGEST_FIRST = Comparator.comparing(
                    (PricedRebid rebid) -> rebid.size())
            .reversed()
            .thenComparing(PricedRebid::at)
            .thenComparing(PricedRebid::unit);

    /** Without its sign; zero if it is not known. */
    BigDecimal size() {
        return movedMw.isKnown() ? movedMw.get().abs() : BigDecimal.ZERO;
    }

    /** {@code Murray (MURRAY)}. */
    public String name() {
        return UnitRegistry.nameOf(station, unit);
    }

    /** {@code rebid 250 MW from $100 to $290}. */
    public String change() {
        if (!movedMw.isKnown()) {
            return "changed its offer";
        }
        String size = ExplanationWords.size(movedMw);
        boolean out = movedMw.get().signum() > 0;
        if (withdrawnMw.compareTo(movedMw.get()) == 0) {
            return out
                    ? "withdrew " + size + " that it had offered at " + prices(fromPrices, true)
                    : "added " + size + " at " + prices(toPrices, true);
        }
        return "rebid " + size + " from " + prices(fromPrices, out) + " to " + prices(toPrices, !out)
                + (withdrawnMw.signum() == 0
                        ? ""
                        : ", counting " + StatedAmount.wholeMegawatts(withdrawnMw.abs()) + " that it "
                                + (out ? "withdrew" : "added"));
    }

    /** Where the capacity came from, for a table. */
    public String from() {
        return side(fromPrices, movedMw.matches(mw -> mw.signum() > 0), withdrawnMw.signum() < 0 ? "added" : "");
    }

    public String to() {
        return side(toPrices, movedMw.matches(mw -> mw.signum() < 0), withdrawnMw.signum() > 0 ? "withdrawn" : "");
    }

    private String side(List<BigDecimal> prices, boolean below, String availability) {
        if (!movedMw.isKnown()) {
            return Qualified.UNKNOWN;
        }
        return availability.isEmpty()
                ? prices(prices, below)
                : withdrawnMw.compareTo(movedMw.get()) == 0
                        ? availability
                        : prices(prices, below) + ", or " + availability;
    }

    /** Several bands are told by the one nearest to the interval's price. */
    private static String prices(List<BigDecimal> cheapestFirst, boolean below) {
        return cheapestFirst.isEmpty()
                ? "other prices"
                : Decimals.shortDollars(cheapestFirst.get(below ? cheapestFirst.size() - 1 : 0))
                        + (cheapestFirst.size() == 1 ? "" : below ? " or less" : " or more");
    }

    /** With a comma before it; empty if no reason is held. */
    public String reasonInWords() {
        return reason == null ? "" : ", giving as its reason \"" + reason + "\"";
    }
}
