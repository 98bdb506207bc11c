package org.gridledger.projections.nem.explain;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.DEMAND_MW;
import static org.gridledger.market.nem.block.BlockColumn.FORECAST;
import static org.gridledger.market.nem.block.BlockColumn.PRICE;
import static org.gridledger.market.nem.block.BlockColumn.RUN_TIME;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.gridledger.projections.nem.blocks.WindAndSolar;
import org.gridledger.projections.nem.prices.HalfHourPrice;

/** The runs that forecast one region's interval before it was dispatched. */
final class ForecastRuns {
    /** A run that is older than its lead by more than this does not stand for it. */
    private static final long STALE_SECONDS = 3600;

    /** Five-minute pre-dispatch reaches just under an hour ahead, since each run takes some seconds. */
    static final long RUN_SECONDS = 60;

    private final History history;
    private final DispatchInterval interval;
    private final IntervalRange range;

    /** The latest first. */
    private final List<BlockRow> rows;

    ForecastRuns(History history, Region region, DispatchInterval interval) {
        this.history = history;
        this.interval = interval;
        this.range = IntervalRange.of(interval, new DispatchInterval(HalfHourPrice.endOf(interval)));
        this.rows = rowsOf(BlockSelection.of(history, BlockTable.FORECASTS, range), region.name())
                .sorted(Comparator.comparingLong(ForecastRuns::publishedSecond).reversed())
                .toList();
    }

    /** A five-minute run's first row is for the interval that had just been dispatched, and so forecasts nothing. */
    private Stream<BlockRow> rowsOf(BlockSelection table, String subject) {
        return table.pricingRunOf(subject).stream()
                .filter(row -> isFiveMinute(row)
                        ? row.interval().equals(interval) && row.cell(RUN_TIME) < interval.endSecond()
                        : row.interval().equals(range.last()))
                .filter(row -> publishedSecond(row) <= interval.start().toEpochSecond());
    }

    static long publishedSecond(BlockRow row) {
        return row.table().knownFrom(row);
    }

    static boolean isFiveMinute(BlockRow row) {
        return BlockColumn.P5MIN.equals(row.text(FORECAST));
    }

    /** The last run by a time that forecast more than a price; or else the last. */
    Optional<BlockRow> lastBy(OffsetDateTime time) {
        List<BlockRow> known = rows.stream()
                .filter(row -> publishedSecond(row) <= time.toEpochSecond())
                .toList();
        return Stream.concat(known.stream().filter(row -> row.has(DEMAND_MW) || row.has(AVAILABLE_MW)), known.stream())
                .findFirst();
    }

    /** The same run's forecast of each interconnector's limits. */
    Map<String, BlockRow> limitsOf(BlockRow run) {
        BlockSelection limits = BlockSelection.of(history, BlockTable.LIMIT_FORECASTS, range);
        Map<String, BlockRow> found = new HashMap<>();
        limits.subjects()
                .forEach(link -> rowsOf(limits, link)
                        .filter(row ->
                                isFiveMinute(row) == isFiveMinute(run) && row.cell(RUN_TIME) == run.cell(RUN_TIME))
                        .forEach(row -> found.put(link, row)));
        return found;
    }

    /** The last run of each kind, and that of each lead. The latest is first. */
    List<PriceForecast> atEachLead() {
        List<PriceForecast> found = new ArrayList<>();
        for (PriceForecast.Lead lead : PriceForecast.Lead.values()) {
            long by = interval.endSecond() - 3600L * lead.hours();
            if (lead == PriceForecast.Lead.LAST) {
                Stream.of(true, false)
                        .flatMap(kind -> rows.stream()
                                .filter(row -> isFiveMinute(row) == kind)
                                .limit(1))
                        .forEach(row -> found.add(forecastOf(row, lead)));
            } else {
                rows.stream()
                        .filter(row -> publishedSecond(row) <= by + (isFiveMinute(row) ? RUN_SECONDS : 0)
                                && publishedSecond(row) > by - STALE_SECONDS)
                        .limit(1)
                        .forEach(row -> found.add(forecastOf(row, lead)));
            }
        }
        found.sort(Comparator.comparing(
                PriceForecast::publishedAt, Qualified.<OffsetDateTime>byValue().reversed()));
        return found;
    }

    static Qualified<OffsetDateTime> publishedAt(BlockRow row) {
        return new Qualified<>(
                MarketTime.NEM.ofEpochSecond(publishedSecond(row)),
                row.has(AT)
                        ? List.of()
                        : List.of(new Doubt(
                                Doubt.Kind.AT_MOST,
                                "no later than",
                                "The file of forecasts has no LASTCHANGED, so a run is dated by its label, which is later.",
                                List.of())));
    }

    PriceForecast forecastOf(BlockRow row, PriceForecast.Lead lead) {
        return new PriceForecast(
                isFiveMinute(row) ? PriceForecast.Kind.FIVE_MINUTE : PriceForecast.Kind.PRE_DISPATCH,
                lead,
                publishedAt(row),
                row.interval().end(),
                row.figure(PRICE, history),
                row.figure(DEMAND_MW, history),
                row.figure(AVAILABLE_MW, history),
                WindAndSolar.in(row, history),
                row.evidence());
    }
}
