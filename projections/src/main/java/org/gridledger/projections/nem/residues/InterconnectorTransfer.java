package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;

/**
 * What an interconnector carried in a trading interval. Flow and losses are summed over its five-minute intervals, so
 * each is twelve times the energy in MWh.
 *
 * @param flow positive in the direction of the interconnector's name
 */
public record InterconnectorTransfer(
        BigDecimal flow, BigDecimal losses, boolean lossesKnown, List<PublishedValue<InterconnectorFlow>> rows) {
    /** The cleared flows of the pricing run where all of an interval's are known, and otherwise the trading flow. */
    public static SortedMap<TradingInterval, Map<Interconnector, InterconnectorTransfer>> during(
            History history, IntervalRange range) {
        SortedMap<TradingInterval, Map<Interconnector, InterconnectorTransfer>> transfers = new TreeMap<>();
        MarketResults.tradingFlows(history, range)
                .forEach((interval, flows) -> flows.forEach((id, row) -> Interconnector.find(id)
                        .ifPresent(link -> linksOf(transfers, interval)
                                .put(link, of(row, interval.parts().size())))));
        SortedMap<TradingInterval, Map<Interconnector, InterconnectorTransfer>> dispatched = new TreeMap<>();
        MarketResults.flows(history, SpotSeries.fromWholeInterval(range))
                .forEach((interval, flows) -> byLink(flows)
                        .forEach((link, row) -> linksOf(dispatched, TradingInterval.holding(interval))
                                .merge(link, of(row, 1), InterconnectorTransfer::plus)));
        dispatched.forEach((interval, links) -> links.forEach((link, transfer) -> {
            if (transfer.rows.size() == interval.minutes() / 5) {
                linksOf(transfers, interval).put(link, transfer);
            }
        }));
        return transfers;
    }

    /**
     * Twelve times the residue: energy arriving at the importing price, less energy leaving at the exporting price. A
     * reversed flow changes the sign of both, so one formula serves.
     *
     * @param firstShare the part of the losses that falls in the region that the interconnector is named from
     */
    public BigDecimal residue(BigDecimal firstPrice, BigDecimal secondPrice, BigDecimal firstShare) {
        BigDecimal leavingFirst = flow.add(losses.multiply(firstShare));
        BigDecimal reachingSecond = leavingFirst.subtract(losses);
        return reachingSecond.multiply(secondPrice).subtract(leavingFirst.multiply(firstPrice));
    }

    List<Recorded<?>> sources() {
        return rows.stream().<Recorded<?>>map(PublishedValue::source).toList();
    }

    /** An author may spell a link's name in another case than AEMO's row for the same interval. */
    private static Map<Interconnector, PublishedValue<InterconnectorFlow>> byLink(
            PublishedRows<String, InterconnectorFlow> rows) {
        Map<Interconnector, PublishedValue<InterconnectorFlow>> links = new EnumMap<>(Interconnector.class);
        rows.forEachLatest((id, row) -> Interconnector.find(id)
                .ifPresent(link -> links.merge(
                        link, row, (a, b) -> Recorded.IN_TIME_ORDER.compare(a.source(), b.source()) > 0 ? a : b)));
        return links;
    }

    private static InterconnectorTransfer of(PublishedValue<InterconnectorFlow> row, long intervals) {
        InterconnectorFlow flow = row.value();
        BigDecimal times = BigDecimal.valueOf(intervals);
        BigDecimal losses = Objects.requireNonNullElse(flow.lossesMw(), BigDecimal.ZERO);
        return new InterconnectorTransfer(
                flow.mw().multiply(times), losses.multiply(times), flow.lossesMw() != null, List.of(row));
    }

    private InterconnectorTransfer plus(InterconnectorTransfer other) {
        return new InterconnectorTransfer(
                flow.add(other.flow),
                losses.add(other.losses),
                lossesKnown && other.lossesKnown,
                Stream.concat(rows.stream(), other.rows.stream()).toList());
    }

    private static Map<Interconnector, InterconnectorTransfer> linksOf(
            Map<TradingInterval, Map<Interconnector, InterconnectorTransfer>> transfers, TradingInterval interval) {
        return transfers.computeIfAbsent(interval, any -> new EnumMap<>(Interconnector.class));
    }
}
