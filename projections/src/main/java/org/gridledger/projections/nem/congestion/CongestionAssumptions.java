package org.gridledger.projections.nem.congestion;

import java.math.BigDecimal;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;

/**
 * The figures that a review was made with.
 *
 * @param lossShare the part of an interconnector's losses that falls in the region that it is named from
 * @param leadUpMinutes how far before a pricing event its lead-up starts
 */
@PublicName("Assumptions")
public record CongestionAssumptions(PriceBand band, BigDecimal lossShare, int leadUpMinutes) {
    private static final int MAX_LEAD_UP_MINUTES = 1440;

    public CongestionAssumptions {
        BadInput.unless(
                lossShare.signum() >= 0 && lossShare.compareTo(BigDecimal.ONE) <= 0,
                "lossShare: give a fraction from 0 to 1, like 0.5.");
        BadInput.unless(
                leadUpMinutes >= 0 && leadUpMinutes <= MAX_LEAD_UP_MINUTES,
                "leadUpMinutes: give from 0 to " + MAX_LEAD_UP_MINUTES + " minutes.");
    }
}
