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
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** TRADINGPRICE, the daily report's TREGION, and PRICE_AND_DEMAND files. */
final class SpotPrices implements TableReader {
    static final TableSignature SHAPE = TableSignature.of(
                    "spot prices", DispatchRun.INTERVAL, DispatchRun.REGION, "RRP")
            .inMms("TRADING,PRICE", "TREGION,")
            .without(DispatchRun.INTERVENTION, "DISPATCHINTERVAL", "APCFLAG", "MII_STATUS", "OCD_STATUS")
            .toldBy("PERIODID", "PERIODTYPE", "INVALIDFLAG");

    /** Other period types, in the files behind AEMO's charts, are forecasts. */
    private static final Set<String> SETTLED = Set.of("TRADE", "ACTUAL");

    private static final Set<String> FORECAST = Set.of("PD", "FORECAST");

    private record Spot(BigDecimal price, @Nullable BigDecimal demandMw, boolean notFirm) {}

    @Override
    public TableSignature shape() {
        return SHAPE;
    }

    @Override
    public Group groupOf(TableRow row) {
        return Group.of(TradingFlows.intervalOf(row).endSecond());
    }

    @Override
    public void read(List<TableRow> group, ImportSink intake) {
        List<TableRow> rows = group.stream().filter(SpotPrices::isSettled).toList();
        if (rows.size() < group.size()) {
            intake.count("forecast rows skipped", group.size() - rows.size());
        }
        if (rows.isEmpty()) {
            return;
        }
        TradingInterval interval = TradingFlows.intervalOf(rows.get(0));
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
            intake.publish(
                    new DispatchEvent.SpotPricePublished(
                            spots.atOr(interval.end()), interval, prices, demands, spots.at() == null),
                    spots.row().line());
            if (!notFirm.isEmpty()) {
                intake.publish(
                        new SpotPricesNotFirm(spots.atOr(interval.end()), interval, notFirm),
                        spots.row().line());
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
