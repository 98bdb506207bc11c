package org.gridledger.projections.nem.offers;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A change to a unit's offer.
 *
 * @param firstInterval the first in which it could count
 * @param movedMw what the unit offered below that interval's price before the rebid, less what it offered after; negative for a move
 *     to lower prices, and null if a price, a loss factor or either offer is not held
 * @param reason the participant's own words
 */
@PublicName("UnitRebid")
public record UnitRebid(
        String unit,
        OffsetDateTime at,
        DispatchInterval firstInterval,
        Qualified<@Nullable BigDecimal> movedMw,
        @Nullable BigDecimal availableBeforeMw,
        @Nullable BigDecimal availableAfterMw,
        @Nullable String reason,
        List<Evidence> evidence) {}
