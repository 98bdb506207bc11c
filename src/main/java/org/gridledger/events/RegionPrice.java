package org.gridledger.events;

import java.math.BigDecimal;
import java.util.Map;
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

    /** The only status that shows an interval was not subject to review. */
    public static final String NOT_MII = "NOT_MII";

    public static RegionPrice of(BigDecimal rrp) {
        return new RegionPrice(rrp, null, null, null, null, null, Map.of());
    }
}
