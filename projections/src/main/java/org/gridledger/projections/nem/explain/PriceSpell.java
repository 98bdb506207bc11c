package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A run of prices past a mark, with no gap of more than ten minutes.
 *
 * @param low whether the prices were at or under the mark, and not at or over it
 * @param intervals the five-minute intervals that reached it
 * @param priceBefore that of the interval before; null if it is not held, or was itself past the mark, as {@code priceAfter} is
 * @param peakInterval the first with the most extreme price
 * @param evidence for the four prices given
 */
@PublicName("PriceSpell")
public record PriceSpell(
        boolean low,
        BigDecimal mark,
        OffsetDateTime from,
        OffsetDateTime to,
        long intervals,
        boolean ofHalfHours,
        @Nullable BigDecimal priceBefore,
        BigDecimal firstPrice,
        Qualified<BigDecimal> peakPrice,
        DispatchInterval peakInterval,
        @Nullable BigDecimal priceAfter,
        List<Evidence> evidence) {}
