package org.gridledger.events;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The right side of a constraint equation: scale × (its terms + constant − margin). In a feedback equation the left
 * side at its measured values is added, so that dispatch need only make up the shortfall.
 *
 * @param terms the factor of each measured quantity, such as a line's rating or flow
 */
@PublicName("RightSide")
public record RightSide(
        @Nullable BigDecimal scale,
        @Nullable Map<String, BigDecimal> terms,
        @Nullable BigDecimal constant,
        @Nullable BigDecimal margin,
        boolean feedback) {
    public RightSide {
        terms = terms == null ? Map.of() : terms;
        BadInput.unless(!terms.isEmpty() || constant != null, "give the right side's terms, or a constant.");
    }

    /** The scale, which is 1 unless it is given. */
    public BigDecimal multiplier() {
        return Objects.requireNonNullElse(scale, BigDecimal.ONE);
    }

    /** The terms, which only a user's entry may leave out. */
    public Map<String, BigDecimal> factors() {
        return Objects.requireNonNull(terms);
    }
}
