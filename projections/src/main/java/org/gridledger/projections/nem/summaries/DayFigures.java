package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.nem.residues.ResidueSums;
import org.jspecify.annotations.Nullable;

/**
 * What a day adds to a long chart or review of congestion. A day has figures only if each of its prices and flows was
 * published once for every interval, or not at all.
 *
 * @param links null if the day's residues must be read from its events: a run of negative residue might be part of one
 *     that passes AEMO's limit, a link lacks a price at one end, or the day has trading flows
 */
public record DayFigures(
        List<TraceExtremes> traces,
        List<RegionSum> regions,
        @Nullable List<DirectionSums> links) {
    /** The share of an interconnector's losses that stored residues put in each of its regions. */
    public static final BigDecimal LOSS_SHARE = new BigDecimal("0.5");

    /** What a trace shows. */
    public enum TraceKind {
        DISPATCH_PRICE,
        SPOT_PRICE,
        FLOW
    }

    /** A value that held from one five-minute interval of the day, counted from 0, up to another, and its event's position. */
    public record SlotValue(int start, int end, BigDecimal value, long position) {}

    /** A region's or interconnector's first lowest and first highest value. */
    public record TraceExtremes(TraceKind kind, String name, SlotValue lowest, SlotValue highest) {}

    /**
     * A region's spot prices.
     *
     * @param sum counts each price once for every five minutes that it held
     * @param derived whether they are means of dispatch prices
     */
    public record RegionSum(Region region, BigDecimal sum, boolean derived, BigDecimal lowest, BigDecimal highest) {}

    /** One direction of an interconnector that has an interval in the day. No flow counts as the named direction. */
    public record DirectionSums(Interconnector link, boolean reversed, ResidueSums sums) {}
}
