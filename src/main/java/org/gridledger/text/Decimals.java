package org.gridledger.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Exact numbers. Money and megawatts are held without trailing zeros, so that 49.50 and 49.5 are one value. */
public final class Decimals {
    /** Far more digits than any market figure has, and few enough to keep arithmetic quick. */
    private static final int MAX_DIGITS = 60;

    private Decimals() {}

    public static BigDecimal parse(String text) {
        String digits = text.strip().replace('\u2212', '-');
        try {
            if (digits.length() <= MAX_DIGITS) {
                BigDecimal number = new BigDecimal(digits);
                if (Math.abs((long) number.scale()) <= MAX_DIGITS) {
                    return canonical(number);
                }
            }
        } catch (NumberFormatException e) {
            throw new BadInput(Text.quoted(text) + " is not a number. Write it like -1234.56.");
        }
        throw new BadInput(Text.quoted(text) + " is not a number of at most " + MAX_DIGITS + " digits.");
    }

    public static BigDecimal canonical(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** Rounds to the cent, halves away from zero. Do this once, for display or payment. */
    public static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    /** {@code -$1,000.00}. */
    public static String dollars(BigDecimal amount) {
        BigDecimal cents = cents(amount);
        // By hand, since every price's evidence is put into words and a formatter is slow.
        StringBuilder digits = new StringBuilder(cents.abs().toPlainString());
        for (int comma = digits.length() - "000.00".length(); comma > 0; comma -= 3) {
            digits.insert(comma, ',');
        }
        return digits.insert(0, cents.signum() < 0 ? "-$" : "$").toString();
    }

    /** {@code $290} or {@code $299.99}. */
    public static String shortDollars(BigDecimal amount) {
        return dollars(amount).replace(".00", "");
    }

    /** Every digit, and no exponent. */
    public static String plain(BigDecimal number) {
        return canonical(number).toPlainString();
    }
}
