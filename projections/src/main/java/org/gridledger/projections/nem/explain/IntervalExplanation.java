package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.limits.LinkLimit;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One region's price in one interval.
 *
 * @param price its dispatch price, or else its spot price
 * @param before the interval before, or the half hour before if only half hours' prices are held; {@code during} is the interval itself
 * @param rebids those of the last four hours that changed what was offered below the price, largest first
 * @param forecasts the latest first
 * @param falls those of the half hour before, and of the interval itself
 * @param factors largest first. No megawatt is in two of them.
 * @param missing what the ledger lacks, and the file that would supply it
 */
@PublicName("IntervalExplanation")
public record IntervalExplanation(
        long position,
        DispatchInterval interval,
        Region region,
        Qualified<@Nullable BigDecimal> price,
        List<Statement> summary,
        RegionState before,
        RegionState during,
        Qualified<List<PriceSetter>> priceSetters,
        List<PricedRebid> rebids,
        List<PriceForecast> forecasts,
        List<LinkLimit> limits,
        Qualified<List<UnitFall>> falls,
        List<PriceFactor> factors,
        List<String> missing,
        List<String> notes,
        List<Evidence> evidence)
        implements ExplanationView {}
