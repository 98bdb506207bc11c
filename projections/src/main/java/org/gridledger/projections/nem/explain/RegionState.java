package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A region in one interval. What is not held is null.
 *
 * @param ofHalfHour whether its price is only that of the half hour
 * @param availableMw all available generation, which includes {@code windAndSolarMw}
 * @param offeredMw by scheduled units; the next two are the parts at $5,000 or less, and at $300 or less
 * @param evidence for all but the offers
 */
@PublicName("RegionState")
public record RegionState(
        DispatchInterval interval,
        boolean ofHalfHour,
        Qualified<@Nullable BigDecimal> price,
        Qualified<@Nullable BigDecimal> demandMw,
        Qualified<@Nullable BigDecimal> availableMw,
        Qualified<@Nullable BigDecimal> windAndSolarMw,
        Qualified<@Nullable BigDecimal> offeredMw,
        Qualified<@Nullable BigDecimal> offeredUnder5000Mw,
        Qualified<@Nullable BigDecimal> offeredUnder300Mw,
        List<Evidence> evidence,
        List<Evidence> offerEvidence) {}
