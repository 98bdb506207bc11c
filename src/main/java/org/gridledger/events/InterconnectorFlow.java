package org.gridledger.events;

import java.math.BigDecimal;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * An interconnector's result.
 *
 * @param mw the cleared flow, positive in the direction of the interconnector's name
 * @param exportLimitMw a limit on that flow; a negative one is still a limit, not a reversed flow
 */
@PublicName("InterconnectorFlow")
public record InterconnectorFlow(
        BigDecimal mw,
        @Nullable BigDecimal meteredMw,
        @Nullable BigDecimal lossesMw,
        @Nullable BigDecimal exportLimitMw,
        @Nullable BigDecimal importLimitMw) {

    public static InterconnectorFlow of(BigDecimal mw) {
        return new InterconnectorFlow(mw, null, null, null, null);
    }
}
