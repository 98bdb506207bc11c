package org.gridledger.projections.nem.congestion;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/**
 * How often an equation bound or was violated. An interval belongs to the calendar day in which it starts.
 *
 * @param undecidedIntervals those that list it with no marginal value, so that whether it bound is unknown
 * @param evidence the first and last intervals counted
 */
@PublicName("EquationTotals")
public record EquationTotals(
        String equation,
        long bindingIntervals,
        BigDecimal bindingHours,
        long violatedIntervals,
        BigDecimal violatedHours,
        long undecidedIntervals,
        List<Share> days,
        List<Share> months,
        List<Evidence> evidence) {
    /** The part that fell in one day, such as {@code 2017-01-31}, or one month, such as {@code 2017-01}. */
    @PublicName("Share")
    public record Share(
            String period,
            long bindingIntervals,
            BigDecimal bindingHours,
            long violatedIntervals,
            BigDecimal violatedHours) {}
}
