package org.gridledger.projections.nem.offers;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.BANDS;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.PRICES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a unit offered for one interval.
 *
 * @param day the row with the bands' prices and any reason; null if it is not held
 * @param doubts why it may not be the offer that was in force
 */
public record UnitOffer(BlockRow quantities, @Nullable BlockRow day, List<Doubt> doubts) {
    /** An offer is in cents, and a price may have been rounded to them too. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.01");

    /** Null if its file gave no time. */
    public @Nullable OffsetDateTime madeAt() {
        return quantities.time(AT);
    }

    public boolean hasBands() {
        return BANDS.stream().anyMatch(quantities::has);
    }

    /**
     * Each band's megawatts as {@link FixedPoint} numbers, filled in order up to MAXAVAIL.
     *
     * @param limit another limit, which counts where it is lower; or {@link BlockColumn#NONE}
     */
    public long[] filled(long limit) {
        long left = Math.min(orUnlimited(quantities.cell(AVAILABLE_MW)), orUnlimited(limit));
        long[] filled = new long[BANDS.size()];
        for (int band = 0; band < filled.length; band++) {
            filled[band] = Math.max(0, Math.min(left, quantities.cell(BANDS.get(band))));
            left -= filled[band];
        }
        return filled;
    }

    private static long orUnlimited(long limit) {
        return limit == NONE ? Long.MAX_VALUE : Math.max(0, limit);
    }

    /** The price of a band, counted from 0, at the unit's own connection point. */
    public @Nullable BigDecimal price(int band) {
        return day == null ? null : day.number(PRICES.get(band));
    }

    /** The megawatts that it offered below a regional price; null if a price is not held. A band at that price is not below it. */
    public @Nullable BigDecimal below(BigDecimal regionalPrice, BigDecimal lossFactor) {
        long[] filled = filled(NONE);
        long below = 0;
        for (int band = 0; band < filled.length; band++) {
            BigDecimal price = price(band);
            if (price == null && filled[band] > 0) {
                return null;
            }
            below += price != null && isBelow(price, regionalPrice, lossFactor) ? filled[band] : 0;
        }
        return hasBands() ? FixedPoint.decimal(below) : null;
    }

    static boolean isBelow(BigDecimal offered, BigDecimal regionalPrice, BigDecimal lossFactor) {
        return offered.compareTo(regionalPrice.multiply(lossFactor).subtract(ROUNDING)) < 0;
    }

    /** Whether an offered price is a regional one, to within the rounding of the offer. */
    public static boolean matches(BigDecimal offered, BigDecimal regionalPrice, BigDecimal lossFactor) {
        return offered.subtract(regionalPrice.multiply(lossFactor)).abs().compareTo(ROUNDING) <= 0;
    }

    /** An offered price at the regional node, to the cent. Without a loss factor it stays as it is. */
    public static BigDecimal atNode(BigDecimal offered, Qualified<BigDecimal> lossFactor) {
        return Decimals.canonical(
                offered.divide(lossFactor.isKnown() ? lossFactor.get() : BigDecimal.ONE, 2, RoundingMode.HALF_UP));
    }

    /** All that its bands hold. */
    public BigDecimal totalMw() {
        return FixedPoint.decimal(LongStream.of(filled(NONE)).sum());
    }

    /** Its own doubts, and those about its rows. */
    public List<Doubt> allDoubts(History history) {
        return Stream.of(
                        doubts,
                        quantities.doubts(quantities.table().valueColumns(), history),
                        day == null ? List.<Doubt>of() : day.doubts(PRICES, history))
                .flatMap(List::stream)
                .toList();
    }

    public List<Evidence> evidence() {
        return BlockRow.evidenceOf(Stream.of(quantities, day));
    }
}
