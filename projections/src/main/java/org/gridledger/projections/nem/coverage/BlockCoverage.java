package org.gridledger.projections.nem.coverage;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridledger.events.BlockEvent;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.UnitRegistry;

/** What the ledger holds of one kind of data that is stored as blocks. */
final class BlockCoverage {
    private static final List<String> MOST_UNITS = List.of("most units");
    private static final List<String> SOME_UNITS = List.of("some units");

    /** A few registered units have no row on any one day, so this share of them counts as all. */
    private static final int MOST_PERCENT = 90;

    private final List<BlockTable> tables;
    private final Predicate<RowValues> series;
    private final CoverageAccumulator held;

    private BlockCoverage(
            String kind,
            List<String> whole,
            Function<DispatchInterval, String> file,
            Predicate<RowValues> series,
            BlockTable... tables) {
        this.tables = List.of(tables);
        this.series = series;
        this.held = new CoverageAccumulator(kind, whole, file);
    }

    static List<BlockCoverage> all(List<String> regions, LocalDate today) {
        Function<AemoFile, Function<DispatchInterval, String>> in = file -> interval -> file.holding(interval, today);
        return List.of(
                new BlockCoverage(
                        "region-supply",
                        regions,
                        in.apply(AemoFile.REGION_TOTALS),
                        any -> true,
                        BlockTable.REGION_SUPPLY),
                new BlockCoverage(
                        "unit-output",
                        MOST_UNITS,
                        in.apply(AemoFile.UNIT_OUTPUT),
                        any -> true,
                        BlockTable.UNIT_OUTPUT,
                        BlockTable.UNIT_DISPATCH),
                new BlockCoverage(
                        "unit-targets",
                        MOST_UNITS,
                        in.apply(AemoFile.UNIT_DISPATCH),
                        any -> true,
                        BlockTable.UNIT_DISPATCH),
                new BlockCoverage(
                        "energy-offers",
                        MOST_UNITS,
                        in.apply(AemoFile.OFFERS),
                        any -> true,
                        BlockTable.ENERGY_OFFERS_USED,
                        BlockTable.ENERGY_OFFERS),
                new BlockCoverage(
                        "five-minute-forecasts",
                        regions,
                        in.apply(AemoFile.FIVE_MINUTE_FORECASTS),
                        row -> BlockColumn.P5MIN.equals(row.text(BlockColumn.FORECAST)),
                        BlockTable.FORECASTS),
                new BlockCoverage(
                        "half-hour-forecasts",
                        regions,
                        in.apply(AemoFile.HALF_HOUR_FORECASTS),
                        row -> BlockColumn.PREDISPATCH.equals(row.text(BlockColumn.FORECAST)),
                        BlockTable.FORECASTS),
                new BlockCoverage(
                        "price-setters",
                        regions,
                        interval ->
                                AemoFile.priceSettersOf(TradingDay.of(interval).date()),
                        any -> true,
                        BlockTable.PRICE_SETTERS));
    }

    /** Takes the next intervals, in time order. */
    void add(History history, IntervalRange part) {
        IntervalRange days = new IntervalRange(
                TradingDay.of(part.first()).start(),
                TradingDay.of(part.last()).range().to());
        if (part.count() <= 0
                || tables.stream()
                        .noneMatch(table ->
                                history.log().holdsAny(BlockEvent.topicOf(table).during(days)))) {
            held.add(part, any -> List.of());
            return;
        }
        for (TradingDay day : TradingDay.in(part)) {
            Map<String, BitSet> periods = new TreeMap<>();
            for (BlockTable table : tables) {
                BlockSelection rows = BlockSelection.of(history, table, day.range());
                for (String subject : rows.subjects()) {
                    BitSet own = periods.computeIfAbsent(subject, any -> new BitSet());
                    rows.rowsOf(subject, series).forEach(row -> {
                        int last = (int) day.periodOf(row.interval());
                        own.set(Math.max(0, last + 1 - intervalsOf(row)), last + 1);
                    });
                }
            }
            boolean ofUnits = tables.get(0).seriesColumns().get(0) == BlockColumn.UNIT;
            List<String> expected = !ofUnits || periods.isEmpty()
                    ? List.of()
                    : UnitRegistry.in(history).scheduledGenerators(day.range().first()).stream()
                            .map(RegisteredUnit::unit)
                            .toList();
            held.add(day.range().within(part), interval -> {
                Set<String> present = periods.keySet().stream()
                        .filter(subject ->
                                Objects.requireNonNull(periods.get(subject)).get((int) day.periodOf(interval)))
                        .collect(Collectors.toSet());
                if (!ofUnits || present.isEmpty()) {
                    return present;
                }
                return !expected.isEmpty()
                                && 100
                                                * expected.stream()
                                                        .filter(present::contains)
                                                        .count()
                                        >= (long) MOST_PERCENT * expected.size()
                        ? MOST_UNITS
                        : SOME_UNITS;
            });
        }
    }

    private static int intervalsOf(BlockRow row) {
        if (row.has(BlockColumn.MINUTES)) {
            return (int) (row.cell(BlockColumn.MINUTES) / FixedPoint.ONE / 5);
        }
        return BlockColumn.PREDISPATCH.equals(row.text(BlockColumn.FORECAST)) ? 6 : 1;
    }

    CoverageView.Kind summary() {
        return held.summary();
    }
}
