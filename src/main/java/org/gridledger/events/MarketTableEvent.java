package org.gridledger.events;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Rows of AEMO's other market tables. */
@PublicName("MarketTableEvent")
public sealed interface MarketTableEvent extends Event {
    Topic TRADING_FLOWS = new Topic("trading-flows");
    Topic NEGATIVE_RESIDUE = new Topic("negative-residue");
    Topic PRICE_LIMITS = new Topic("price-limits");

    /** Interconnector flows averaged over a trading interval. */
    @EventType("trading-flows-published")
    @PublicName("TradingFlowsPublished")
    record TradingFlowsPublished(OffsetDateTime at, TradingInterval interval, Map<String, InterconnectorFlow> flows)
            implements MarketTableEvent {
        @Override
        public List<Tag> tags() {
            return List.of(TRADING_FLOWS.at(interval.end()));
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
    }

    /** Published prices were changed. A revision has many causes, and does not by itself show a rejection. */
    @EventType("prices-revised")
    @PublicName("PricesRevised")
    record PricesRevised(
            OffsetDateTime at,
            DispatchInterval interval,
            List<Revision> revisions,
            @Nullable String notice) implements MarketTableEvent {
        @Override
        public List<Tag> tags() {
            return List.of(DispatchEvent.PRICES.at(interval), Topic.TIMELINE.at(interval));
        }

        @Override
        public String describe() {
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
}
