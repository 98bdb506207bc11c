package org.gridledger.market.nem.block;

import java.math.BigDecimal;
import org.gridledger.text.BadInput;

/** Decimals of six places, which is the most that AEMO's tables have, held exactly as a count of millionths. */
public final class FixedPoint {
    public static final int PLACES = 6;
    public static final long ONE = 1_000_000;

    private static final long LIMIT = 1_000_000_000_000L;

    private FixedPoint() {}

    /**
     * A number with more places has been through binary floating point. If it is a 32-bit float written out, as
     * 971.2999877929688 is, it is taken as the decimal that made the float. Otherwise it is rounded.
     */
    public static long of(BigDecimal number) {
        requireWithinLimit(number.doubleValue());
        return number.scale() > PLACES
                ? of(number.doubleValue())
                : number.movePointRight(PLACES).longValueExact();
    }

    /** The same for a number that is still in binary. */
    public static long of(double number) {
        requireWithinLimit(number);
        for (long scale = 1; scale < ONE && (float) number == number; scale *= 10) {
            long digits = Math.round(number * scale);
            if ((float) ((double) digits / scale) == number) {
                return digits * (ONE / scale);
            }
        }
        return Math.round(number * ONE);
    }

    private static void requireWithinLimit(double number) {
        BadInput.unless(Math.abs(number) < LIMIT, "it is past the limit of 12 digits before the decimal point.");
    }

    /** Whether two numbers could be one that an analyst's file has cut to a 32-bit float. */
    public static boolean areAlike(long one, long other) {
        return one == other || (float) ((double) one / ONE) == (float) ((double) other / ONE);
    }

    public static BigDecimal decimal(long millionths) {
        return millionths % ONE == 0
                ? BigDecimal.valueOf(millionths / ONE)
                : BigDecimal.valueOf(millionths, PLACES).stripTrailingZeros();
    }

    /** Writes {@code -12.5}, with no trailing zeros. */
    static void write(long millionths, StringBuilder text) {
        long size = Math.abs(millionths);
        text.append(millionths < 0 ? "-" : "").append(size / ONE);
        long fraction = size % ONE;
        if (fraction != 0) {
            text.append('.');
            for (long place = ONE / 10; fraction != 0; place /= 10) {
                text.append((char) ('0' + fraction / place));
                fraction %= place;
            }
        }
    }
}
