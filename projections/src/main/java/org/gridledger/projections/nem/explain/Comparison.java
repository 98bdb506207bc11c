package org.gridledger.projections.nem.explain;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.jspecify.annotations.Nullable;

/**
 * One region's interval, and the two things that it is compared with.
 *
 * @param forecast the run that forecast the interval; null if none is held
 * @param forecastLimits that run's rows, by interconnector
 */
record Comparison(
        MarketData data,
        ExplanationWords words,
        Region region,
        DispatchInterval earlier,
        DispatchInterval interval,
        @Nullable BlockRow forecast,
        Map<String, BlockRow> forecastLimits) {

    /** @param forecastBy the last run that had been published by this time is taken */
    static Comparison of(
            MarketData data,
            ExplanationWords words,
            Region region,
            DispatchInterval earlier,
            DispatchInterval interval,
            ForecastRuns runs,
            OffsetDateTime forecastBy) {
        BlockRow forecast = runs.lastBy(forecastBy).orElse(null);
        return new Comparison(
                data,
                words,
                region,
                earlier,
                interval,
                forecast,
                forecast == null ? Map.of() : runs.limitsOf(forecast));
    }

    Optional<OffsetDateTime> forecastAt() {
        return Optional.ofNullable(forecast)
                .map(row -> ForecastRuns.publishedAt(row).get());
    }

    /** Every factor, largest first. */
    List<PriceFactor> factors(TripsAndFalls falls, List<GeneratorOffers.Generator> generators) {
        UnitFactors ofUnits = new UnitFactors(this, falls, generators);
        return Stream.concat(ofUnits.factors.stream(), new RegionFactors(this, ofUnits.counted).all())
                .sorted(PriceFactor.LARGEST_FIRST)
                .toList();
    }
}
