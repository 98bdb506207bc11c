package org.gridledger.projections.nem.screen;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;

/**
 * What one dispatch run gave the automated test.
 *
 * @param fcasMw by region, then by ancillary service
 */
record ScreenInputs(
        Map<Region, BigDecimal> prices,
        Map<String, BigDecimal> flows,
        Map<Region, Map<String, BigDecimal>> fcasMw,
        List<Supplier<Recorded<?>>> sources) {
    static final ScreenInputs NOTHING = new ScreenInputs(Map.of(), Map.of(), Map.of(), List.of());

    /** Each interval of a range that has any results. Read a long range in parts. */
    static Map<DispatchInterval, ScreenInputs> during(
            History history, IntervalRange range, List<ReviewHistory> reviews) {
        Map<DispatchInterval, ScreenInputs> runs = new HashMap<>();
        for (ReviewHistory review : reviews) {
            PublishedRows<Region, RegionPrice> published = review.prices();
            if (!published.publications().isEmpty()) {
                ScreenInputs run = at(runs, review.interval());
                // The test runs before any revision. An archive's RRP may be a replacement, but its ROP is the
                // original.
                run.prices.putAll(SettledPrices.firstPublished(published));
                published.forEach((region, row) -> {
                    BigDecimal original = row.value().rop();
                    if (original != null) {
                        run.prices.put(region, original);
                    }
                });
                published.publications().forEach(publication -> run.sources.add(publication::source));
            }
        }
        MarketResults.flows(history, range)
                .forEach((interval, flows) -> flows.forEachLatest((link, row) -> at(runs, interval)
                        .citing(row)
                        .flows
                        .put(link.toUpperCase(Locale.ROOT), row.value().mw())));
        MarketResults.totals(history, range)
                .forEach((interval, totals) -> totals.forEachLatest((region, row) -> at(runs, interval)
                        .citing(row)
                        .fcasMw
                        .put(region, row.value().fcasLocalDispatchMw())));
        return runs;
    }

    private ScreenInputs citing(PublishedValue<?> row) {
        sources.add(row::source);
        return this;
    }

    private static ScreenInputs at(Map<DispatchInterval, ScreenInputs> runs, DispatchInterval interval) {
        return runs.computeIfAbsent(
                interval,
                key -> new ScreenInputs(new HashMap<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>()));
    }
}
