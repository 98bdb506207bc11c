package org.gridledger.importing.nem.dispatch;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gridledger.events.DispatchEvent;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Publication;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.Shape;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Words;
import org.jspecify.annotations.Nullable;

/** TRADINGPRICE, the daily report's TREGION, and PRICE_AND_DEMAND files. */
final class SpotPrices implements TableReader {
    static final Shape SHAPE = Shape.of("spot prices", Run.INTERVAL, Run.REGION, "RRP")
            .inMms("TRADING,PRICE", "TREGION,")
            .without(Run.INTERVENTION, "DISPATCHINTERVAL", "APCFLAG", "MII_STATUS", "OCD_STATUS")
            .toldBy("PERIODID", "PERIODTYPE", "INVALIDFLAG");

    /** Other period types, in the files behind AEMO's charts, are forecasts. */
    private static final Set<String> SETTLED = Set.of("TRADE", "ACTUAL");

    private static final Set<String> FORECAST = Set.of("PD", "FORECAST");

    private record Spot(BigDecimal price, @Nullable BigDecimal demandMw) {}

    @Override
    public Shape shape() {
        return SHAPE;
    }

    @Override
    public Group groupOf(Row row) {
        return Group.of(TradingFlows.intervalOf(row).endSecond());
    }

    @Override
    public void read(List<Row> group, Intake intake) {
        List<Row> rows = group.stream().filter(SpotPrices::isSettled).toList();
        if (rows.size() < group.size()) {
            intake.count("forecast rows skipped", group.size() - rows.size());
        }
        if (rows.isEmpty()) {
            return;
        }
        TradingInterval interval = TradingFlows.intervalOf(rows.get(0));
        for (var spots : Publication.in(rows, row -> row.region(Run.REGION), SpotPrices::spotIn)) {
            Map<Region, BigDecimal> prices = new TreeMap<>();
            Map<Region, BigDecimal> demands = new TreeMap<>();
            spots.values().forEach((region, spot) -> {
                prices.put(region, spot.price());
                Optional.ofNullable(spot.demandMw()).ifPresent(mw -> demands.put(region, mw));
            });
            intake.publish(
                    new DispatchEvent.SpotPricePublished(
                            spots.atOr(interval.end()), interval, prices, demands, spots.at() == null),
                    spots.row().line());
        }
    }

    private static boolean isSettled(Row row) {
        String type = row.optional("PERIODTYPE", text -> text.toUpperCase(Locale.ROOT));
        if (type != null && !SETTLED.contains(type) && !FORECAST.contains(type)) {
            throw row.refusal(
                    "PERIODTYPE", Words.quoted(type) + " is not a known period type. Spot prices have TRADE.");
        }
        return type == null || SETTLED.contains(type);
    }

    private static Spot spotIn(Row row) {
        return new Spot(row.decimal("RRP"), row.optionalDecimal("TOTALDEMAND"));
    }
}
