package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.residues.InterconnectorTransfer;
import org.jspecify.annotations.Nullable;

/** Works out one day's summary from its tables. */
final class DaySummariser {

    private static final DayValues NO_VALUES = new DayValues();

    private final DayTables tables;
    private final Map<Region, DayValues> meanPrices = new EnumMap<>(Region.class);
    private final List<UnusualRun> intervals = new ArrayList<>();

    private DaySummariser(DayTables tables) {
        this.tables = tables;
    }

    /** Takes the day's standing events, in any order. */
    static DaySummary summarise(LocalDate day, List<Recorded<Event>> events, History history) {
        return new DaySummariser(new DayTables(day, events, history)).summary();
    }

    private DaySummary summary() {
        List<DaySummary.RegionDay> regions = new ArrayList<>();
        tables.prices.forEach((region, prices) -> addPrices(region, prices, regions));
        addNonZero(UnusualRun.Kind.OVER_CONSTRAINED, "", tables.overConstrained);
        tables.violations.forEach((equation, mw) -> addNonZero(UnusualRun.Kind.CONSTRAINT_VIOLATED, equation, mw));
        tables.flows.forEach(this::addNegativeResidues);
        long start = tables.endOf(-1);
        long end = tables.endOf(DispatchInterval.PER_DAY - 1);
        // A small run that touches midnight is kept, since it may be part of a large one.
        List<UnusualRun> runs = new ArrayList<>(UnusualRun.joined(intervals));
        runs.removeIf(run -> !run.isWorthNoting() && run.from() != start && run.to() != end);
        return new DaySummary(tables.day, tables.held, regions, runs);
    }

    private void addPrices(Region region, DayValues prices, List<DaySummary.RegionDay> regions) {
        DayValues demand = tables.demand.getOrDefault(region, NO_VALUES);

        BigDecimal lowest = null;
        BigDecimal highest = null;

        int count = 0;
        for (int slot = 0; slot < DispatchInterval.PER_DAY; slot++) {
            BigDecimal price = prices.at(slot);

            if (price == null) {
                continue;
            }
            count++;
            lowest = lowest == null ? price : lowest.min(price);
            highest = highest == null ? price : highest.max(price);
            if (price.compareTo(UnusualRun.SPIKE_PRICE) >= 0) {
                BigDecimal excess = price.subtract(UnusualRun.COST_BASE_PRICE);
                BigDecimal mw = demand.at(slot);
                add(
                        UnusualRun.Kind.PRICE_SPIKE,
                        region,
                        "",
                        slot,
                        price,
                        mw == null ? BigDecimal.ZERO : excess.multiply(mw),
                        mw == null ? excess : BigDecimal.ZERO,
                        prices);
            } else if (price.compareTo(UnusualRun.DEEP_NEGATIVE_PRICE) <= 0) {
                add(UnusualRun.Kind.NEGATIVE_PRICE, region, "", slot, price, BigDecimal.ZERO, price.negate(), prices);
            }
        }
        if (lowest != null && highest != null) {
            regions.add(new DaySummary.RegionDay(region, count, lowest, highest));
        }
    }

    private void addNonZero(UnusualRun.Kind kind, String subject, DayValues values) {
        for (int slot = 0; slot < DispatchInterval.PER_DAY; slot++) {
            BigDecimal value = values.at(slot);
            if (value != null && value.signum() != 0) {
                add(kind, null, subject, slot, value, BigDecimal.ZERO, BigDecimal.ZERO, values);
            }
        }
    }

    private void addNegativeResidues(Interconnector link, DayValues flows) {
        DayValues losses = tables.losses.getOrDefault(link, NO_VALUES);
        DayValues firstPrices = meanPricesOf(link.from());
        DayValues secondPrices = meanPricesOf(link.to());
        for (int start = 0; start < DispatchInterval.PER_DAY; start += tables.period) {
            BigDecimal flow = flows.mean(start, tables.period);
            BigDecimal lost = losses.mean(start, tables.period);
            BigDecimal first = firstPrices.at(start);
            BigDecimal second = secondPrices.at(start);
            if (flow == null || lost == null || first == null || second == null) {
                continue;
            }
            BigDecimal residue = new InterconnectorTransfer(flow, lost, true, List.of())
                    .residue(first, second, DayFigures.LOSS_SHARE);
            Region exporter = flow.signum() < 0 ? link.to() : link.from();
            if (residue.signum() < 0) {
                int last = start + tables.period - 1;
                long opening = flows.source(start).position();
                intervals.add(new UnusualRun(
                        UnusualRun.Kind.NEGATIVE_RESIDUE,
                        exporter,
                        link.id(),
                        tables.endOf(start - 1),
                        tables.endOf(last),
                        tables.period,
                        residue,
                        tables.endOf(start),
                        residue.multiply(BigDecimal.valueOf(tables.period)),
                        BigDecimal.ZERO,
                        opening,
                        opening,
                        flows.source(last).position()));
            }
        }
    }

    /** Each trading interval's mean price, in its first slot. Several links share a region's. */
    private DayValues meanPricesOf(Region region) {
        return meanPrices.computeIfAbsent(region, any -> {
            DayValues prices = tables.prices.getOrDefault(region, NO_VALUES);
            DayValues means = new DayValues();
            for (int start = 0; start < DispatchInterval.PER_DAY; start += tables.period) {
                means.set(start, prices.mean(start, tables.period), null);
            }
            return means;
        });
    }

    private void add(
            UnusualRun.Kind kind,
            @Nullable Region region,
            String subject,
            int slot,
            BigDecimal value,
            BigDecimal hourlyDollars,
            BigDecimal excessWithoutDemand,
            DayValues table) {
        long source = table.source(slot).position();
        long end = tables.endOf(slot);
        intervals.add(new UnusualRun(
                kind,
                region,
                subject,
                end - DispatchInterval.SECONDS,
                end,
                1,
                value,
                end,
                hourlyDollars,
                excessWithoutDemand,
                source,
                source,
                source));
    }
}
