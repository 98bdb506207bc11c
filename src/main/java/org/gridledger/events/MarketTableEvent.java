package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Rows of AEMO's other market tables. */
@PublicName("MarketTableEvent")
public sealed interface MarketTableEvent extends Event {
    Topic TRADING_FLOWS = new Topic("trading-flows");
    Topic NEGATIVE_RESIDUE = new Topic("negative-residue");
    Topic PRICE_LIMITS = new Topic("price-limits");
    Topic UNSETTLED_PRICES = new Topic("unsettled-prices");
    Topic NOT_FIRM_SPOT_PRICES = new Topic("not-firm-spot-prices");
    Topic APPLIED_VERSIONS = new Topic("applied-versions");

    /** Interconnector flows averaged over a trading interval. */
    @EventType("trading-flows-published")
    @PublicName("TradingFlowsPublished")
    record TradingFlowsPublished(OffsetDateTime at, TradingInterval interval, Map<String, InterconnectorFlow> flows)
            implements MarketTableEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(TRADING_FLOWS.at(interval.end()));
        }

        @Override
        public List<String> rows() {
            return TableRows.named(flows.keySet());
        }

        @Override
        public String describe() {
            return "Flows published for the " + interval.minutes() + " minutes to " + interval.plain();
        }
    }

    /**
     * One changed price.
     *
     * @param market {@code ENERGY}, or the name of an ancillary service
     */
    @PublicName("Revision")
    record Revision(Region region, String market, @Nullable BigDecimal oldPrice, BigDecimal newPrice) {
        public static final String ENERGY = "ENERGY";

        /** AEMO also publishes a revision when a review ends and the price stands. */
        public boolean changesPrice() {
            return oldPrice == null || oldPrice.compareTo(newPrice) != 0;
        }

        /** The name of its row: {@code VIC1} for an energy price, or else as {@code VIC1 RAISE6SEC}. */
        public String row() {
            return market.equals(ENERGY) ? region.name() : region + " " + market;
        }
    }

    /** Published prices were changed. A revision has many causes, and does not by itself show a rejection. */
    @EventType("prices-revised")
    @PublicName("PricesRevised")
    record PricesRevised(
            OffsetDateTime at,
            DispatchInterval interval,
            List<Revision> revisions,
            @Nullable String notice) implements MarketTableEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(DispatchEvent.PRICES.at(interval), Topic.TIMELINE.at(interval));
        }

        /** A notice is no table, and is cited whole. */
        @Override
        public List<String> rows() {
            return notice != null
                    ? List.of()
                    : revisions.stream().map(Revision::row).toList();
        }

        @Override
        public String describe() {
            if (revisions.isEmpty()) {
                return "Prices revised for interval " + interval.plain() + "; the new prices were not read";
            }
            if (revisions.stream().noneMatch(Revision::changesPrice)) {
                return "Prices republished unchanged for interval " + interval.plain();
            }
            return "Prices revised for interval " + interval.plain()
                    + revisions.stream()
                            .filter(revision -> revision.market().equals(Revision.ENERGY))
                            .map(revision -> "; " + revision.region() + " to " + Decimals.dollars(revision.newPrice()))
                            .collect(Collectors.joining());
        }
    }

    /**
     * AEMO's running figure for one direction of an interconnector.
     *
     * @param direction AEMO's name for it, such as {@code VIC1_SA1}
     * @param managed whether the negative residue constraint was operating
     */
    @EventType("negative-residue-published")
    @PublicName("NegativeResiduePublished")
    record NegativeResiduePublished(
            OffsetDateTime at,
            DispatchInterval interval,
            String direction,
            boolean managed,
            @Nullable BigDecimal cumulative)
            implements MarketTableEvent {
        @Override
        public List<Tag> tags() {
            return List.of(NEGATIVE_RESIDUE.at(interval));
        }

        @Override
        public String describe() {
            return "Negative residue on " + direction + " at interval " + interval.plain()
                    + (cumulative == null ? "" : ": " + Decimals.dollars(cumulative))
                    + (managed ? ", being managed" : "");
        }
    }

    /** The market price cap and floor from a date, in $/MWh. */
    @EventType("price-limits-published")
    @PublicName("PriceLimitsPublished")
    record PriceLimitsPublished(
            OffsetDateTime at,
            OffsetDateTime effective,
            int version,
            BigDecimal cap,
            BigDecimal floor,
            @Nullable BigDecimal cumulativeThreshold)
            implements MarketTableEvent {
        @Override
        public List<Tag> tags() {
            return List.of(PRICE_LIMITS.at(effective));
        }

        @Override
        public String describe() {
            return "Price cap " + Decimals.dollars(cap) + " and floor " + Decimals.dollars(floor) + " from "
                    + MarketTime.plain(effective);
        }
    }

    /** The stage of pricing that a price comes from, where it is not the price that settles. */
    enum PriceStage {
        /** {@code ROP}: the dispatch engine's result, before any cap, floor or revision. */
        BEFORE_CAPPING,
        /** {@code PRE_AP_ENERGY_PRICE}: within the market's cap and floor, but before administered capping or scaling. */
        BEFORE_ADMINISTERED_PRICING
    }

    /** Energy prices of the pricing run that nobody was paid, in $/MWh. */
    @EventType("unsettled-prices-published")
    @PublicName("UnsettledPricesPublished")
    record UnsettledPricesPublished(
            OffsetDateTime at, DispatchInterval interval, PriceStage stage, Map<Region, BigDecimal> prices)
            implements MarketTableEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(UNSETTLED_PRICES.at(interval));
        }

        @Override
        public List<String> rows() {
            return TableRows.named(prices.keySet());
        }

        @Override
        public boolean isSelection() {
            return stage == PriceStage.BEFORE_ADMINISTERED_PRICING;
        }

        @Override
        public String describe() {
            return "Prices " + Text.plain(stage) + " for interval " + interval.plain()
                    + ", which are not settled prices: " + listed(prices);
        }
    }

    /** AEMO's own sums of a week's energy prices from before administered pricing, where they came near a threshold. */
    @EventType("cumulative-prices-published")
    @PublicName("CumulativePricesPublished")
    record CumulativePricesPublished(OffsetDateTime at, DispatchInterval interval, Map<Region, BigDecimal> sums)
            implements MarketTableEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(UNSETTLED_PRICES.at(interval));
        }

        @Override
        public List<String> rows() {
            return TableRows.named(sums.keySet());
        }

        @Override
        public boolean isSelection() {
            return true;
        }

        @Override
        public String describe() {
            return "AEMO's cumulative prices with interval " + interval.plain() + ": " + listed(sums);
        }
    }

    /** The spot prices, among those published at the same time, whose {@code PRICE_STATUS} was {@code NOT FIRM}. */
    @EventType("spot-prices-not-firm")
    @PublicName("SpotPricesNotFirm")
    record SpotPricesNotFirm(OffsetDateTime at, TradingInterval interval, Map<Region, BigDecimal> prices)
            implements MarketTableEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(NOT_FIRM_SPOT_PRICES.at(interval.end()));
        }

        @Override
        public List<String> rows() {
            return TableRows.named(prices.keySet());
        }

        @Override
        public boolean isSelection() {
            return true;
        }

        @Override
        public String describe() {
            return "Spot prices for the " + interval.minutes() + " minutes to " + interval.plain()
                    + " were not yet firm: " + listed(prices);
        }
    }

    /** A version of a constraint equation, by the effective date and number that AEMO names it with. */
    @PublicName("AppliedVersion")
    record AppliedVersion(String equation, OffsetDateTime effective, int versionNo) {}

    /**
     * The versions that a pricing run applied. A file gives an equation here with its first kept result of each day, and again when its version changes, so a version holds for the equation's later results of that day.
     */
    @EventType("equation-versions-applied")
    @PublicName("EquationVersionsApplied")
    record EquationVersionsApplied(OffsetDateTime at, DispatchInterval interval, List<AppliedVersion> versions)
            implements MarketTableEvent, TableRows {
        @Override
        public List<Tag> tags() {
            return List.of(APPLIED_VERSIONS.at(interval));
        }

        @Override
        public List<String> rows() {
            return versions.stream().map(AppliedVersion::equation).toList();
        }

        @Override
        public String describe() {
            return "Dispatch for interval " + interval.plain() + " names the applied version of "
                    + Text.count(versions.size(), "constraint equation");
        }
    }

    private static String listed(Map<Region, BigDecimal> prices) {
        return new TreeMap<>(prices)
                .entrySet().stream()
                        .map(price -> price.getKey() + " " + Decimals.dollars(price.getValue()))
                        .collect(Collectors.joining(", "));
    }
}
