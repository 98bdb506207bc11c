package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.TradingFlowsPublished;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.nem.residues.InterconnectorTransfer;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueSums;
import org.gridledger.projections.nem.summaries.DayFigures.DirectionSums;
import org.gridledger.projections.nem.summaries.DayFigures.RegionSum;
import org.gridledger.projections.nem.summaries.DayFigures.SlotValue;
import org.gridledger.projections.nem.summaries.DayFigures.TraceExtremes;
import org.gridledger.projections.nem.summaries.DayFigures.TraceKind;
import org.jspecify.annotations.Nullable;

/** Works out a day's {@link DayFigures}, with the same arithmetic as {@code SpotSeries} and {@code InterconnectorTransfer}. */
final class DayFigureTables {
    /** Half of AEMO's limit, as a sum of hourly rates, so that two runs that meet at midnight cannot pass it. */
    private static final BigDecimal SMALL_RUN = NegativeRun.LIMIT.multiply(BigDecimal.valueOf(-6));

    /** One value for each interval of the day, where an interval is {@code width} five-minute slots. */
    private final class Column {
        final int width;
        final BigDecimal[] values;
        final long[] positions;
        int filled;

        Column(int width) {
            this.width = width;
            this.values = new BigDecimal[DispatchInterval.PER_DAY / width];
            this.positions = new long[values.length];
        }

        void put(long endSecond, BigDecimal value, long position) {
            int index = (int) (endSecond - startSecond) / (width * DispatchInterval.SECONDS) - 1;
            repeated |= values[index] != null;
            values[index] = value;
            positions[index] = position;
            filled++;
        }

        /** The sum of the values in a trading interval, counted from 0, that has any. */
        BigDecimal sumIn(int tradingInterval) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int slot = tradingInterval * period; slot < (tradingInterval + 1) * period; slot++) {
                sum = values[slot] == null ? sum : sum.add(values[slot]);
            }
            return sum;
        }

        TraceExtremes extremes(TraceKind kind, String name) {
            int lowest = 0;
            int highest = 0;
            for (int index = 1; index < values.length; index++) {
                if (values[index].compareTo(values[lowest]) < 0) {
                    lowest = index;
                } else if (values[index].compareTo(values[highest]) > 0) {
                    highest = index;
                }
            }
            return new TraceExtremes(kind, name, at(lowest), at(highest));
        }

        private SlotValue at(int index) {
            return new SlotValue(index * width, (index + 1) * width, values[index], positions[index]);
        }
    }

    private final long startSecond;
    private final int period;
    private final Map<Region, Column> dispatch = new EnumMap<>(Region.class);
    private final Map<Region, Column> spot = new EnumMap<>(Region.class);
    private final Map<String, Column> flows = new HashMap<>();
    private final Map<String, Column> losses = new HashMap<>();
    private boolean repeated;
    private boolean tradingFlows;

    private DayFigureTables(LocalDate day) {
        this.startSecond = DaySummary.startOf(day).toEpochSecond();
        this.period = TradingInterval.holding(new DispatchInterval(startSecond).plus(1))
                        .minutes()
                / 5;
    }

    /** Takes a day of imported facts, none of them amended or rejected. Null if the day has no figures. */
    static @Nullable DayFigures figuresOf(LocalDate day, List<Recorded<Event>> events) {
        DayFigureTables tables = new DayFigureTables(day);
        events.forEach(tables::take);
        boolean whole = Stream.of(tables.dispatch, tables.spot, tables.flows)
                .flatMap(table -> table.values().stream())
                .allMatch(column -> column.filled == column.values.length);
        return whole && !tables.repeated ? tables.figures() : null;
    }

    private void take(Recorded<Event> recorded) {
        long position = recorded.position();
        if (recorded.event() instanceof DispatchPublished run) {
            long end = run.interval().endSecond();
            run.prices().forEach((region, price) -> column(dispatch, region, 1).put(end, price.rrp(), position));
            run.flows().forEach((id, flow) -> takeFlow(id, flow, end, position));
        } else if (recorded.event() instanceof SpotPricePublished published) {
            long end = published.interval().endSecond();
            published
                    .prices()
                    .forEach((region, price) -> column(spot, region, period).put(end, price, position));
        }
        repeated |= recorded.event() instanceof PricesRevised;
        tradingFlows |= recorded.event() instanceof TradingFlowsPublished;
    }

    private void takeFlow(String id, InterconnectorFlow flow, long end, long position) {
        column(flows, id, 1).put(end, flow.mw(), position);
        Column lost = column(losses, id, 1);
        if (flow.lossesMw() != null) {
            lost.put(end, flow.lossesMw(), position);
        }
    }

    private <K> Column column(Map<K, Column> table, K key, int width) {
        Column column = table.get(key);
        if (column == null) {
            column = new Column(width);
            table.put(key, column);
        }
        return column;
    }

    private DayFigures figures() {
        List<TraceExtremes> traces = new ArrayList<>();
        dispatch.forEach((region, prices) -> traces.add(prices.extremes(TraceKind.DISPATCH_PRICE, region.name())));
        spot.forEach((region, prices) -> traces.add(prices.extremes(TraceKind.SPOT_PRICE, region.name())));
        new TreeMap<>(flows).forEach((id, mw) -> traces.add(mw.extremes(TraceKind.FLOW, id)));

        Map<Region, BigDecimal[]> prices = new EnumMap<>(Region.class);
        spot.forEach((region, published) -> prices.put(region, published.values));
        dispatch.forEach((region, parts) -> prices.computeIfAbsent(region, any -> means(parts)));
        List<RegionSum> regions = new ArrayList<>();
        prices.forEach((region, own) -> regions.add(sumOf(region, own)));
        return new DayFigures(traces, regions, tradingFlows ? null : links(prices));
    }

    private BigDecimal[] means(Column parts) {
        if (period == 1) {
            return parts.values;
        }
        BigDecimal[] means = new BigDecimal[DispatchInterval.PER_DAY / period];
        for (int index = 0; index < means.length; index++) {
            means[index] = parts.sumIn(index).divide(BigDecimal.valueOf(period), MathContext.DECIMAL128);
        }
        return means;
    }

    private RegionSum sumOf(Region region, BigDecimal[] prices) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal lowest = prices[0];
        BigDecimal highest = prices[0];
        for (BigDecimal price : prices) {
            sum = sum.add(price);
            lowest = lowest.min(price);
            highest = highest.max(price);
        }
        return new RegionSum(
                region, sum.multiply(BigDecimal.valueOf(period)), !spot.containsKey(region), lowest, highest);
    }

    private @Nullable List<DirectionSums> links(Map<Region, BigDecimal[]> prices) {
        List<DirectionSums> directions = new ArrayList<>();
        for (String id : new TreeMap<>(flows).keySet()) {
            Interconnector link = Interconnector.find(id).orElse(null);
            if (link == null) {
                continue;
            }
            BigDecimal[] first = prices.get(link.from());
            BigDecimal[] second = prices.get(link.to());
            if (!link.id().equals(id)
                    || first == null
                    || second == null
                    || !addDirections(link, first, second, directions)) {
                return null;
            }
        }
        return directions;
    }

    /** False if the link's residues must be read. */
    private boolean addDirections(
            Interconnector link, BigDecimal[] first, BigDecimal[] second, List<DirectionSums> directions) {
        Column mw = Objects.requireNonNull(flows.get(link.id()));
        Column lost = Objects.requireNonNull(losses.get(link.id()));
        if (lost.filled != 0 && lost.filled != DispatchInterval.PER_DAY) {
            return false;
        }
        Map<Boolean, ResidueSums> byReversed = new TreeMap<>();
        // This run goes on when the flow turns, so it is at least as negative as either direction's.
        BigDecimal run = BigDecimal.ZERO;
        boolean runEnded = false;
        for (int index = 0; index < first.length; index++) {
            var transfer = new InterconnectorTransfer(mw.sumIn(index), lost.sumIn(index), lost.filled != 0, List.of());
            ResidueSums sums = ResidueSums.of(transfer, first[index], second[index], DayFigures.LOSS_SHARE, period);
            byReversed.merge(transfer.flow().signum() < 0, sums, ResidueSums::plus);
            runEnded |= sums.negative().signum() == 0;
            run = sums.negative().signum() == 0 ? BigDecimal.ZERO : run.add(sums.negative());
            if (run.compareTo(SMALL_RUN) < 0) {
                return false;
            }
        }
        byReversed.forEach((reversed, sums) -> directions.add(new DirectionSums(link, reversed, sums)));
        return runEnded;
    }
}
