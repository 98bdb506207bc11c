package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The formulas of proposal RC_2014_03, in MW. */
final class CapacityFormulas {
    private static final BigDecimal HOTTEST_UNADJUSTED_CELSIUS = BigDecimal.valueOf(41);
    private static final BigDecimal INTERVALS_AN_HOUR = BigDecimal.valueOf(2);
    private static final BigDecimal MATERIAL_SHARE = new BigDecimal("0.2");
    private static final BigDecimal ALWAYS_MATERIAL_MW = BigDecimal.valueOf(6);
    private static final int SHOWN_DECIMALS = 6;

    private CapacityFormulas() {}

    /** A day of exactly 41 °C is not hot. */
    static boolean isHot(BigDecimal maxCelsius) {
        return maxCelsius.compareTo(HOTTEST_UNADJUSTED_CELSIUS) > 0;
    }

    /** RCOQ: the capacity credits, scaled on a hot day by the capacity at 45 °C over that at 41 °C. Null if unknown. */
    static @Nullable BigDecimal obligation(FacilityRegistered standing, boolean hot) {
        BigDecimal credits = standing.capacityCredits();
        BigDecimal at41 = standing.capacityAt41Mw();
        BigDecimal at45 = standing.capacityAt45Mw();
        if (credits == null || !hot) {
            return credits;
        }
        return at41 == null || at45 == null ? null : credits.multiply(at45).divide(at41, MathContext.DECIMAL128);
    }

    static BigDecimal remaining(BigDecimal maxSentOut, BigDecimal outage) {
        return atLeastZero(maxSentOut.subtract(outage));
    }

    /** Only the part of an outage that eats into the obligation. */
    static BigDecimal adjusted(BigDecimal outage, BigDecimal maxSentOut, BigDecimal obligation) {
        return atLeastZero(outage.subtract(atLeastZero(maxSentOut.subtract(obligation))));
    }

    /** What was sent out, on average, is taken to be what remained; the other outages explain part of the rest. */
    static BigDecimal outageFromMeter(BigDecimal maxSentOut, BigDecimal sentOutMwh, BigDecimal otherOutages) {
        BigDecimal remained = atLeastZero(sentOutMwh.multiply(INTERVALS_AN_HOUR));
        return atLeastZero(maxSentOut.subtract(remained).subtract(otherOutages));
    }

    /** The smallest outage that a non-scheduled generator must report. */
    static BigDecimal materialityThreshold(BigDecimal maxSentOut) {
        return maxSentOut.multiply(MATERIAL_SHARE).min(ALWAYS_MATERIAL_MW);
    }

    static boolean isMaterial(BigDecimal outage, BigDecimal threshold) {
        return outage.signum() > 0 && outage.compareTo(threshold) >= 0;
    }

    /** A quotient need not end, so it is rounded, once, as it goes into a view. */
    static @Nullable BigDecimal shown(@Nullable BigDecimal exact) {
        return exact == null ? null : Decimals.canonical(exact.setScale(SHOWN_DECIMALS, RoundingMode.HALF_UP));
    }

    private static BigDecimal atLeastZero(BigDecimal mw) {
        return mw.max(BigDecimal.ZERO);
    }
}
