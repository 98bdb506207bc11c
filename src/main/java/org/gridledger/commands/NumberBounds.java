package org.gridledger.commands;

import java.math.BigDecimal;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Limits on a command's numbers. A field that was left out passes. */
public final class NumberBounds {
    private NumberBounds() {}

    public static void notNegative(String field, @Nullable BigDecimal value) {
        if (value != null && value.signum() < 0) {
            throw new BadInput(field + ": " + Decimals.plain(value) + " is negative. It must be zero or more.");
        }
    }

    public static void positive(String field, @Nullable BigDecimal value) {
        if (value != null && value.signum() <= 0) {
            throw new BadInput(field + ": " + Decimals.plain(value) + " is not positive. It must be more than zero.");
        }
    }

    /** A loss factor is near 1, so a large one is a percentage or a slip. */
    public static void lossFactor(@Nullable BigDecimal value) {
        positive("lossFactor", value);
        if (value != null && value.compareTo(BigDecimal.valueOf(2)) > 0) {
            throw new BadInput(
                    "lossFactor: " + Decimals.plain(value) + " is over 2. Write it as a ratio, such as 0.969.");
        }
    }
}
