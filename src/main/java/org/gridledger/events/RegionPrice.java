package org.gridledger.events;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A region's dispatch price, in $/MWh. The statuses keep AEMO's own words, and are null where the source had none.
 *
 * @param rrp the price that settles
 * @param rop the price before any capping or revision
 * @param apcFlag bits: 1 administered, 2 override, 4 cap or floor, 8 manual, 16 scaled
 * @param fcas the price of each ancillary service, by AEMO's name for it, such as {@code RAISE6SEC}
 */
@PublicName("RegionPrice")
public record RegionPrice(
        BigDecimal rrp,
        @Nullable BigDecimal rop,
        @Nullable Integer apcFlag,
        @Nullable String priceStatus,
        @Nullable String ocdStatus,
        @Nullable String miiStatus,
        Map<String, BigDecimal> fcas) {

    /** The bit of {@code apcFlag} for a price that was cut to the market price cap or floor. */
    public static final int AT_CAP_OR_FLOOR = 4;

    /** The only status that shows an interval was not subject to review. */
    public static final String NOT_MII = "NOT_MII";

    /** The status of a price that AEMO rejected as resting on a manifestly incorrect input. */
    public static final String REJECTED = "MII_PRICE_REJECTED";

    /** The status of a price that AEMO may still change. */
    public static final String NOT_FIRM = "NOT FIRM";

    /** Whether this is a rejected price that the importer took from the {@code ROP} of the row that replaced it. */
    boolean standsForRejectedPrice() {
        return REJECTED.equals(miiStatus)
                && rop != null
                && rrp.compareTo(rop) == 0
                && apcFlag == null
                && priceStatus == null;
    }

    /** This, with its energy and ancillary prices passed through the market's limits. */
    RegionPrice limitedBy(UnaryOperator<BigDecimal> limits) {
        Map<String, BigDecimal> limited = new TreeMap<>(fcas);
        limited.replaceAll((service, price) -> limits.apply(price));
        return new RegionPrice(limits.apply(rrp), rop, apcFlag, priceStatus, ocdStatus, miiStatus, limited);
    }

    public static RegionPrice of(BigDecimal rrp) {
        return new RegionPrice(rrp, null, null, null, null, null, Map.of());
    }
}
