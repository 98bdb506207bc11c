package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One region's prices through an episode or an incident.
 *
 * @param mark the price from which an interval counts as high; or, if it is negative and the prices were, as low
 * @param intervals how many five-minute intervals reached it
 * @param costToLoad as for an episode; null with no spike, or without demand for all of it
 * @param spells the ten weightiest runs of prices past their mark, in time order
 * @param before half an hour before the weightiest spell, and {@code atPeak} that spell's most extreme price. Both are null if no price is held.
 * @param factors of the three weightiest spells, largest first. Each thing is given once for each direction, at its largest.
 * @param priceSetters over the intervals that reached the mark, the commonest first, as {@code limits} is over those
 * @param rebids those of 25 MW or more that bore on those intervals, largest first
 * @param forecasts those of the peak
 * @param demandSteps the sudden changes in demand, largest first
 * @param fcasPrices the highest of each service that passed $300, or else of the dearest alone
 */
@PublicName("RegionExplanation")
public record RegionExplanation(
        Region region,
        @Nullable BigDecimal mark,
        Qualified<Long> intervals,
        Qualified<@Nullable BigDecimal> costToLoad,
        List<Statement> summary,
        List<PriceSpell> spells,
        @Nullable RegionState before,
        @Nullable RegionState atPeak,
        List<PriceFactor> factors,
        Qualified<List<PriceSetter>> priceSetters,
        List<PricedRebid> rebids,
        List<PriceForecast> forecasts,
        List<LinkTally> limits,
        Qualified<List<UnitFall>> falls,
        List<DemandStep> demandSteps,
        List<FcasPeak> fcasPrices,
        List<String> missing) {

    /** Whether its price passed $300, or was deeply negative, or an FCAS price spiked. */
    public boolean isUnusual() {
        return spells.stream()
                        .anyMatch(spell -> spell.low()
                                || spell.peakPrice().matches(price -> price.compareTo(PriceBand.REPORTED.above()) > 0))
                || fcasPrices.stream().anyMatch(peak -> peak.spikeIntervals() > 0);
    }

    public List<Statement> said(Statement.Subject about) {
        return summary.stream().filter(statement -> statement.about() == about).toList();
    }
}
