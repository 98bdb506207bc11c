package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/** The results of dispatch and the spot prices that follow. One event holds a table's rows for one interval. */
@PublicName("DispatchEvent")
public sealed interface DispatchEvent extends Event {
    Topic PRICES = new Topic("prices");
    Topic FLOWS = new Topic("flows");
    Topic CONSTRAINTS = new Topic("constraints");
    Topic REGION_TOTALS = new Topic("region-totals");

    /** All results of the physical run of an intervention, kept apart from those that set prices. */
    Topic PHYSICAL_RUN = new Topic("physical-run");

    /** Spot prices, at the end of their trading interval. */
    Topic SPOT_PRICES = new Topic("spot-prices");

    /**
     * Some results of one dispatch run. Parts that the source did not give are empty.
     *
     * @param physicalRun whether this is the run with {@code INTERVENTION} 1, which sets no price
     * @param allConstraints whether the whole table was seen, so that an equation not listed did not bind
     * @param atInferred whether the source gave no time of publication, so that the interval's start stands in
     */
    @EventType("dispatch-published")
    @PublicName("DispatchPublished")
    record DispatchPublished(
            OffsetDateTime at,
            DispatchInterval interval,
            boolean physicalRun,
            Map<Region, RegionPrice> prices,
            Map<String, InterconnectorFlow> flows,
            List<ConstraintResult> constraints,
            boolean allConstraints,
            Map<Region, RegionTotals> totals,
            boolean overConstrained,
            boolean atInferred)
            implements DispatchEvent, TableRows {
        /** A price this far from zero, either way, earns a place on timelines. */
        private static final BigDecimal EXTREME_PRICE = BigDecimal.valueOf(1000);

        @Override
        public List<Tag> tags() {
            if (physicalRun) {
                return List.of(PHYSICAL_RUN.at(interval));
            }
            List<Tag> tags = new ArrayList<>();
            if (!prices.isEmpty() || overConstrained) {
                tags.add(PRICES.at(interval));
            }
            if (!flows.isEmpty()) {
                tags.add(FLOWS.at(interval));
            }
            if (!constraints.isEmpty() || allConstraints) {
                tags.add(CONSTRAINTS.at(interval));
            }
            if (!totals.isEmpty()) {
                tags.add(REGION_TOTALS.at(interval));
            }
            if (concerns(Scope.WHOLE_MARKET)) {
                tags.add(Topic.TIMELINE.at(interval));
            }
            return tags;
        }

        /**
         * The prices as the market saw them. An archive keeps a rejected price only as {@code ROP}, which is before the cap and the floor were applied, so they are applied here.
         */
        public Map<Region, RegionPrice> publishedPrices(Thresholds thresholds) {
            if (!atInferred || prices.values().stream().noneMatch(RegionPrice::standsForRejectedPrice)) {
                return prices;
            }
            Map<Region, RegionPrice> published = new TreeMap<>(prices);
            published.replaceAll((region, price) ->
                    price.limitedBy(value -> value.min(thresholds.cap(interval).orElse(value))
                            .max(thresholds.floor(interval).orElse(value.min(BigDecimal.ZERO)))));
            return published;
        }

        /** An imported run holds the rows of only one table. */
        @Override
        public List<String> rows() {
            if (!constraints.isEmpty()) {
                return constraints.stream().map(ConstraintResult::equation).toList();
            }
            return TableRows.named((!prices.isEmpty() ? prices : !flows.isEmpty() ? flows : totals).keySet());
        }

        @Override
        public boolean isSelection() {
            return allConstraints || !constraints.isEmpty();
        }

        /** Only an unusual run concerns an incident that it does not name. */
        @Override
        public boolean concerns(Scope scope) {
            return overConstrained || !unusualRows(scope).isEmpty();
        }

        /** The regions with an extreme price and the equations that were violated, of those in a scope. */
        public List<String> unusualRows(Scope scope) {
            // Loops, since every imported or verified run is asked this, for its tags.
            List<String> rows = new ArrayList<>();
            for (Map.Entry<Region, RegionPrice> price : prices.entrySet()) {
                if (price.getValue().rrp().abs().compareTo(EXTREME_PRICE) >= 0
                        && scope.touchesRegions(List.of(price.getKey()))) {
                    rows.add(price.getKey().name());
                }
            }
            for (ConstraintResult result : constraints) {
                if (result.isViolated() && scope.touchesConstraint(result.equation())) {
                    rows.add(result.equation());
                }
            }
            return rows;
        }

        @Override
        public String describe() {
            List<String> parts = new ArrayList<>();
            Map<Region, RegionPrice> published = publishedPrices(Thresholds.BUILT_IN);
            for (Region region : Region.values()) {
                RegionPrice price = published.get(region);
                if (price != null) {
                    parts.add(region + " " + Decimals.dollars(price.rrp())
                            + (prices.getOrDefault(region, price).rrp().compareTo(price.rrp()) != 0
                                    ? " (inferred: the price before capping was beyond this limit)"
                                    : ""));
                }
            }
            new TreeMap<>(flows).forEach((link, flow) -> parts.add(link + " " + Decimals.plain(flow.mw()) + " MW"));
            constraints.stream().filter(ConstraintResult::isViolated).forEach(result -> parts.add(result.describe()));
            if (overConstrained) {
                parts.add("over-constrained");
            }
            if (parts.isEmpty()) {
                parts.add(totals.isEmpty() ? Text.count(constraints.size(), "constraint result") : "regional totals");
            }
            return (physicalRun ? "Physical run" : "Dispatch") + " published for interval " + interval.plain() + ": "
                    + String.join(", ", parts);
        }
    }

    /**
     * Spot prices in $/MWh, with demand if the source gave it.
     *
     * @param atInferred whether the source gave no time of publication, so that the interval's end stands in
     */
    @EventType("spot-price-published")
    @PublicName("SpotPricePublished")
    record SpotPricePublished(
            OffsetDateTime at,
            TradingInterval interval,
            Map<Region, BigDecimal> prices,
            Map<Region, BigDecimal> demandMw,
            boolean atInferred)
            implements DispatchEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(SPOT_PRICES.at(interval.end()));
        }

        @Override
        public List<String> rows() {
            return TableRows.named(prices.keySet());
        }

        @Override
        public String describe() {
            List<String> parts = new ArrayList<>();
            new TreeMap<>(prices).forEach((region, price) -> parts.add(region + " " + Decimals.dollars(price)));
            return "Spot prices published for the " + interval.minutes() + " minutes to " + interval.plain() + ": "
                    + String.join(", ", parts);
        }
    }
}
