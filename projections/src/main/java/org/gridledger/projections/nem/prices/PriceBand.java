package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** The spot prices outside which AEMO reports a pricing event, in $/MWh. A price on either edge is inside. */
@PublicName("PriceBand")
public record PriceBand(BigDecimal above, BigDecimal below) {
    public static final PriceBand REPORTED = new PriceBand(BigDecimal.valueOf(300), BigDecimal.valueOf(-30));

    /** Which side of the band a price is on. */
    public enum Side {
        HIGH,
        LOW
    }

    public PriceBand {
        BadInput.unless(
                below.compareTo(above) <= 0,
                "below (" + Decimals.dollars(below) + ") is more than above (" + Decimals.dollars(above)
                        + "). Check the two.");
    }

    public @Nullable Side sideOf(BigDecimal price) {
        if (price.compareTo(above) > 0) {
            return Side.HIGH;
        }
        return price.compareTo(below) < 0 ? Side.LOW : null;
    }
}
