package org.gridledger.projections.nem.limits;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * An interconnector in one interval, as one of its regions sees it.
 *
 * @param flowMw in the interconnector's own direction, as {@code limitMw} is
 * @param limitMw the limit that the flow was at; or else the one on flow into the region
 * @param atLimit null if a limit that would tell is not held
 * @param side which of AEMO's two limits that is
 * @param equation the constraint equation that set it
 * @param limitsImports whether the flow was at the limit on what the region could import
 */
@PublicName("LinkLimit")
public record LinkLimit(
        String interconnector,
        Region region,
        Region neighbour,
        Qualified<BigDecimal> flowMw,
        Qualified<@Nullable BigDecimal> limitMw,
        @Nullable Boolean atLimit,
        Side side,
        @Nullable String equation,
        boolean limitsImports,
        List<Evidence> evidence) {

    /** The export limit is the highest flow allowed in an interconnector's own direction, and the import limit the lowest. */
    public enum Side {
        EXPORT,
        IMPORT;

        /** The one that limits flow into a region. */
        public static Side into(Region region, Interconnector link) {
            return link.to() == region ? EXPORT : IMPORT;
        }
    }

    public Interconnector link() {
        return Interconnector.find(interconnector).orElseThrow();
    }

    /** The flow into the region; negative if it was out. */
    public Qualified<BigDecimal> importMw() {
        return flowMw.map(mw -> into(region, link(), mw));
    }

    /** Megawatts in an interconnector's own direction, as megawatts into one of its regions. */
    public static BigDecimal into(Region region, Interconnector link, BigDecimal mw) {
        return link.to() == region ? mw : mw.negate();
    }

    /** What its limit did, as in {@code allowed no more than 300 MW into Victoria}. Either limit can have either sign, and so can force a flow. */
    public String effect() {
        boolean onImports = side == Side.into(region, link());
        return limitMw.text(limit -> {
            BigDecimal in = into(region, link(), limit);
            boolean inward = onImports ? in.signum() >= 0 : in.signum() > 0;
            return (inward == onImports ? "allowed no more than " : "forced at least ")
                    + StatedAmount.wholeMegawatts(in.abs())
                    + (inward ? " into " : " out of ")
                    + region.place();
        });
    }
}
