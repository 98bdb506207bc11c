package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.SpotPricesNotFirm;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.PublishedValue;

/** The spot prices that AEMO published as {@code NOT FIRM}. A later price that differs from one of them is no conflict. */
public final class NotFirmPrices {
    private record Marked(long atSecond, TradingInterval interval, Region region, BigDecimal price) {}

    private final Set<Marked> marked = new HashSet<>();

    /** Those of the trading intervals that end in a range. */
    public NotFirmPrices(History history, IntervalRange range) {
        for (Recorded<SpotPricesNotFirm> status :
                history.select(MarketTableEvent.NOT_FIRM_SPOT_PRICES.during(range), SpotPricesNotFirm.class)) {
            status.event()
                    .prices()
                    .forEach((region, price) -> marked.add(new Marked(
                            status.at().toEpochSecond(), status.event().interval(), region, price)));
        }
    }

    public boolean includes(TradingInterval interval, Region region, PublishedValue<BigDecimal> spot) {
        return !marked.isEmpty() && marked.contains(new Marked(spot.atSecond(), interval, region, spot.value()));
    }
}
