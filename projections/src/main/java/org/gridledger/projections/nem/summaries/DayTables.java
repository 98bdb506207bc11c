package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.TradingFlowsPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.SettledPrices;

/**
 * A day's market data, laid out by interval. It follows the same rules as {@code SpotSeries} and {@code MarketResults},
 * in arrays, since every imported interval passes through it.
 */
final class DayTables {
    final LocalDate day;

    /** How many five-minute intervals make a trading interval. */
    final int period;

    final Set<DataKind> held = EnumSet.noneOf(DataKind.class);
    final Map<Region, DayValues> prices = new EnumMap<>(Region.class);
    final Map<Region, DayValues> demand = new EnumMap<>(Region.class);

    final Map<Interconnector, DayValues> flows = new EnumMap<>(Interconnector.class);
    final Map<Interconnector, DayValues> losses = new EnumMap<>(Interconnector.class);
    final SortedMap<String, DayValues> violations = new TreeMap<>();
    final DayValues overConstrained = new DayValues();

    private final long startSecond;
    private final Map<Region, DayValues> dispatchPrices = new EnumMap<>(Region.class);
    private final Map<Region, DayValues> dispatchDemand = new EnumMap<>(Region.class);
    private final Map<Interconnector, DayValues> dispatchFlows = new EnumMap<>(Interconnector.class);
    private final Map<Interconnector, DayValues> dispatchLosses = new EnumMap<>(Interconnector.class);

    /** Takes the day's standing events, in any order. The history is read only if a price was rejected. */
    DayTables(LocalDate day, List<Recorded<Event>> events, History history) {
        this.day = day;
        this.startSecond = DaySummary.startOf(day).toEpochSecond();
        this.period = TradingInterval.holding(new DispatchInterval(endOf(0))).minutes() / 5;
        for (Recorded<Event> recorded : events) {
            add(recorded, history.thresholds());
        }
        withdrawSupersededViolations(events);
        replaceRejectedPrices(events, history);
        dispatchPrices.forEach((region, own) -> fillSpotPrices(of(prices, region), own));
        dispatchDemand.forEach((region, own) -> overlay(of(demand, region), own, 1));
        dispatchFlows.forEach((link, own) -> overlay(of(flows, link), own, period));
        dispatchLosses.forEach((link, own) -> overlay(of(losses, link), own, period));
        hold(DataKind.PRICES, !prices.isEmpty());
        hold(DataKind.DEMAND, !demand.isEmpty());
        hold(DataKind.FLOWS, !flows.isEmpty());
    }

    long endOf(int slot) {
        return startSecond + (slot + 1L) * DispatchInterval.SECONDS;
    }

    /** The slot after the one that ends at a second. */
    private int after(long endSecond) {
        return (int) ((endSecond - startSecond) / DispatchInterval.SECONDS);
    }

    private void add(Recorded<Event> recorded, Thresholds thresholds) {
        Event event = recorded.event();
        if (event instanceof SpotPricePublished spot) {
            int end = after(spot.interval().endSecond());
            offer(prices, spot.prices(), end - period, end, recorded);
            offer(demand, spot.demandMw(), end - period, end, recorded);
        } else if (event instanceof DispatchPublished dispatch) {
            addDispatch(dispatch, recorded, thresholds);
        } else if (event instanceof PricesRevised revised) {
            int end = after(revised.interval().endSecond());
            for (MarketTableEvent.Revision revision : revised.revisions()) {
                if (revision.market().equals(MarketTableEvent.Revision.ENERGY)) {
                    of(dispatchPrices, revision.region()).offer(end - 1, end, revision.newPrice(), recorded);
                }
            }
        } else if (event instanceof TradingFlowsPublished trading) {
            int end = after(trading.interval().endSecond());
            offerFlows(flows, losses, trading.flows(), end - period, end, recorded);
        }
    }

    private void addDispatch(DispatchPublished dispatch, Recorded<Event> recorded, Thresholds thresholds) {
        int end = after(dispatch.interval().endSecond());
        dispatch.publishedPrices(thresholds)
                .forEach((region, price) -> of(dispatchPrices, region).offer(end - 1, end, price.rrp(), recorded));
        dispatch.totals().forEach((region, totals) -> {
            if (totals.demandMw() != null) {
                of(dispatchDemand, region).offer(end - 1, end, totals.demandMw(), recorded);
            }
        });
        offerFlows(dispatchFlows, dispatchLosses, dispatch.flows(), end - 1, end, recorded);
        for (ConstraintResult result : dispatch.constraints()) {
            if (result.isViolated() && ConstraintNames.isNetwork(result.equation())) {
                of(violations, result.equation());
            }
        }
        if (dispatch.overConstrained()) {
            overConstrained.offer(end - 1, end, BigDecimal.ONE, recorded);
        }
        hold(DataKind.DISPATCH_PRICES, !dispatch.prices().isEmpty());
        hold(
                DataKind.CONSTRAINTS,
                dispatch.allConstraints() || !dispatch.constraints().isEmpty());
    }

    /** Reads every result of each equation that was ever violated, since a later one may show that it was not. */
    private void withdrawSupersededViolations(List<Recorded<Event>> events) {
        for (Recorded<Event> recorded : violations.isEmpty() ? List.<Recorded<Event>>of() : events) {
            if (recorded.event() instanceof DispatchPublished dispatch) {
                int end = after(dispatch.interval().endSecond());
                for (ConstraintResult result : dispatch.constraints()) {
                    DayValues values = violations.get(result.equation());
                    if (values != null) {
                        values.offer(
                                end - 1,
                                end,
                                Objects.requireNonNullElse(result.violationMw(), BigDecimal.ZERO),
                                recorded);
                    }
                }
            }
        }
    }

    private void replaceRejectedPrices(List<Recorded<Event>> events, History history) {
        List<Recorded<PriceRejected>> rejections = Recorded.only(PriceRejected.class, events);
        var reviews = ReviewHistories.ofRejected(history, rejections);
        for (Recorded<PriceRejected> rejection : rejections) {
            DispatchInterval interval = rejection.event().interval();
            int slot = after(interval.endSecond()) - 1;
            dispatchPrices.values().forEach(values -> values.set(slot, null, null));
            SettledPrices.of(history, Objects.requireNonNull(reviews.get(interval)))
                    .current()
                    .forEach((region, price) -> of(dispatchPrices, region).set(slot, price, rejection));
            int start = slot - slot % period;
            for (DayValues spots : prices.values()) {
                if (spots.at(slot) != null && spots.source(slot).at().isBefore(rejection.at())) {
                    IntStream.range(start, start + period).forEach(each -> spots.set(each, null, null));
                }
            }
        }
    }

    /** With no spot price, a trading interval takes the mean of its dispatch prices, or each as it is if some are missing. */
    private void fillSpotPrices(DayValues spots, DayValues dispatch) {
        for (int start = 0; start < DispatchInterval.PER_DAY; start += period) {
            if (spots.at(start) == null) {
                BigDecimal mean = dispatch.mean(start, period);
                int furthest = mean == null ? start : dispatch.furthestFromZero(start, period);
                for (int slot = start; slot < start + period; slot++) {
                    if (mean != null) {
                        spots.set(slot, mean, dispatch.source(furthest));
                    } else if (dispatch.at(slot) != null) {
                        spots.set(slot, dispatch.at(slot), dispatch.source(slot));
                    }
                }
            }
        }
    }

    /** Puts dispatch figures in place of a trading interval's, wherever all of a period's are known. */
    private static void overlay(DayValues target, DayValues dispatch, int period) {
        for (int start = 0; start < DispatchInterval.PER_DAY; start += period) {
            if (dispatch.hasAll(start, period)) {
                for (int slot = start; slot < start + period; slot++) {
                    target.set(slot, dispatch.at(slot), dispatch.source(slot));
                }
            }
        }
    }

    private void hold(DataKind kind, boolean isHeld) {
        if (isHeld) {
            held.add(kind);
        }
    }

    private static void offer(
            Map<Region, DayValues> table, Map<Region, BigDecimal> row, int start, int end, Recorded<?> source) {
        for (Map.Entry<Region, BigDecimal> cell : row.entrySet()) {
            of(table, cell.getKey()).offer(start, end, cell.getValue(), source);
        }
    }

    private static void offerFlows(
            Map<Interconnector, DayValues> flows,
            Map<Interconnector, DayValues> losses,
            Map<String, InterconnectorFlow> row,
            int start,
            int end,
            Recorded<?> source) {
        row.forEach((id, flow) -> Interconnector.find(id).ifPresent(link -> {
            of(flows, link).offer(start, end, flow.mw(), source);
            of(losses, link).offer(start, end, Objects.requireNonNullElse(flow.lossesMw(), BigDecimal.ZERO), source);
        }));
    }

    private static <K> DayValues of(Map<K, DayValues> table, K key) {
        DayValues values = table.get(key);
        if (values == null) {
            values = new DayValues();
            table.put(key, values);
        }
        return values;
    }
}
