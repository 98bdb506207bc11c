package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a day's rows show at a glance, so that a long incident need read only the intervals that could say more.
 *
 * @param pricesAgree whether each price was published once, and each spot price matches its dispatch prices
 * @param lowestPrice of any dispatch or spot price, or zero if that is lower; {@code highestPrice} is alike
 * @param oneReviewStatus whether no row gives a review status, or one file says of every interval that it was not reviewed
 * @param priceMoves the intervals, from 0, whose price may have moved enough for AEMO's automated test under the built-in
 *     thresholds; null unless the day has one price for each region and interval, and no regional totals
 * @param figures gives null if the day has none. They are most of a stored day, so they are decoded only when asked for.
 */
public record DayChecks(
        boolean pricesAgree,
        BigDecimal lowestPrice,
        BigDecimal highestPrice,
        boolean oneReviewStatus,
        @Nullable BitSet priceMoves,
        Supplier<@Nullable DayFigures> figures) {}
