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

    /** AEMO rounds a flow and its limits apart, and so they can differ by a little while one holds the other. */
    private static final BigDecimal AT_LIMIT_MW = new BigDecimal("0.1");

    /** Whether the flow was at the highest allowed, or past it. False if that limit is not held. */
    public boolean atExportLimit() {
        return exportLimitMw != null && exportLimitMw.subtract(mw).compareTo(AT_LIMIT_MW) <= 0;
    }

    /** The same for the lowest allowed. */
    public boolean atImportLimit() {
        return importLimitMw != null && mw.subtract(importLimitMw).compareTo(AT_LIMIT_MW) <= 0;
    }

    /** Whether it was at either; null if a limit that would tell is not held. */
    public @Nullable Boolean atLimit() {
        if (atExportLimit() || atImportLimit()) {
            return true;
        }
        return (exportLimitMw == null || importLimitMw == null) ? null : Boolean.FALSE;
    }

    public static InterconnectorFlow of(BigDecimal mw) {
        return new InterconnectorFlow(mw, null, null, null, null);
    }
}
