package org.gridledger.projections.nem.blocks;

import java.math.BigDecimal;

/** Compares a figure that an author typed with the one in AEMO's rows. */
public final class TypedFigure {
    private TypedFigure() {}

    /** Whether they differ by more than the rounding of the typed one, which is taken to have at least so many places. */
    public static boolean differs(BigDecimal typed, BigDecimal held, int leastPlaces) {
        return typed.subtract(held)
                        .abs()
                        .compareTo(BigDecimal.valueOf(5, Math.max(leastPlaces, Math.min(4, typed.scale())) + 1))
                > 0;
    }
}
