package org.gridledger.importing.nem.dispatch;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.MarketTableEvent.SpotPricesNotFirm;
import org.gridledger.events.RegionPrice;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.RowVersion;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** TRADINGPRICE, the daily report's TREGION, PRICE_AND_DEMAND files, and the files behind AEMO's graphs. */
final class SpotPrices implements TableReader {
    static final TableSignature SHAPE = TableSignature.of(
                    "spot prices", DispatchRun.INTERVAL, DispatchRun.REGION, "RRP")
            .inMms("TRADING,PRICE", "TREGION,")
            .without(DispatchRun.INTERVENTION, "DISPATCHINTERVAL", "APCFLAG", "MII_STATUS", "OCD_STATUS")
            .toldBy("PERIODID", "PERIODTYPE", "INVALIDFLAG")
            .unlike(LookalikeTables.OF_TRADING_RESULTS);

    /** Other period types, in the files behind AEMO's charts, are forecasts. */
    private static final Set<String> SETTLED = Set.of("TRADE", "ACTUAL");

    private static final Set<String> FORECAST = Set.of("PD", "FORECAST");

    private record Spot(BigDecimal price, @Nullable BigDecimal demandMw, boolean notFirm) {}

    private final DispatchPrices dispatchPrices = new DispatchPrices();
    private final RegionSums regionSums = new RegionSums();

    /** Whether a row has shown the file to be a graph of five-minute prices from the years of half-hour settlement. */
    private boolean fiveMinuteGraph;

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public Group groupOf(TableRow row) {
        DispatchInterval interval = row.interval(DispatchRun.INTERVAL);
        if (TradingInterval.holding(interval).endSecond() == interval.endSecond()) {
            return Group.of(interval.endSecond());
        }
        if (mayBeDispatchPrice(row)) {
            fiveMinuteGraph = true;
            return Group.of(interval.endSecond());
        }
        return Group.of(TradingFlows.intervalOf(row).endSecond());
    }

    @Override
    public void read(List<TableRow> group, ImportSink sink) {
        List<TableRow> rows = group.stream().filter(SpotPrices::isSettled).toList();
        if (rows.size() < group.size()) {
            sink.count("forecast rows skipped", group.size() - rows.size());
        }
        if (rows.isEmpty()) {
            return;
        }
        List<TableRow> dispatched = fiveMinuteGraph
                ? rows.stream().filter(SpotPrices::mayBeDispatchPrice).toList()
                : List.of();
        if (!dispatched.isEmpty()) {
            dispatchPrices.read(dispatched, sink);
            if (dispatched.get(0).columns().has("TOTALDEMAND")) {
                regionSums.read(dispatched, sink);
            }
        }
        if (dispatched.size() < rows.size()) {
            readSpotPrices(
                    dispatched.isEmpty()
                            ? rows
                            : rows.stream()
                                    .filter(row -> !mayBeDispatchPrice(row))
                                    .toList(),
                    sink);
        }
    }

    /** A graph marks its half hours TRADE or PD, and leaves its five-minute rows unmarked or calls them ACTUAL. */
    private static boolean mayBeDispatchPrice(TableRow row) {
        String type = row.optionalText("PERIODTYPE");
        return row.columns().has("PERIODTYPE")
                && !row.columns().has("PERIODID")
                && (type == null || type.equalsIgnoreCase("ACTUAL"));
    }

    private static void readSpotPrices(List<TableRow> rows, ImportSink sink) {
        TradingInterval interval = TradingInterval.ending(
                rows.get(0).interval(DispatchRun.INTERVAL).end());
        PeriodNumbers.check(interval, rows);
        for (var spots : RowVersion.in(rows, row -> row.region(DispatchRun.REGION), SpotPrices::spotIn)) {
            Map<Region, BigDecimal> prices = new TreeMap<>();
            Map<Region, BigDecimal> demands = new TreeMap<>();
            Map<Region, BigDecimal> notFirm = new TreeMap<>();
            spots.values().forEach((region, spot) -> {
                prices.put(region, spot.price());
                if (spot.notFirm()) {
                    notFirm.put(region, spot.price());
                }
                Optional.ofNullable(spot.demandMw()).ifPresent(mw -> demands.put(region, mw));
            });
            spots.publish(
                    new DispatchEvent.SpotPricePublished(
                            spots.atOr(interval.end()), interval, prices, demands, spots.at() == null),
                    sink);
            if (!notFirm.isEmpty()) {
                spots.publish(new SpotPricesNotFirm(spots.atOr(interval.end()), interval, notFirm), sink);
            }
        }
    }

    private static boolean isSettled(TableRow row) {
        String type = row.optional("PERIODTYPE", text -> text.toUpperCase(Locale.ROOT));
        if (type != null && !SETTLED.contains(type) && !FORECAST.contains(type)) {
            throw row.refusal("PERIODTYPE", Text.quoted(type) + " is not a known period type. Spot prices have TRADE.");
        }
        return type == null || SETTLED.contains(type);
    }

    private static Spot spotIn(TableRow row) {
        return new Spot(
                row.decimal("RRP"),
                row.optionalDecimal("TOTALDEMAND"),
                RegionPrice.NOT_FIRM.equalsIgnoreCase(row.optionalText("PRICE_STATUS")));
    }
}
