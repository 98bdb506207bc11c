package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.BANDS;
import static org.gridledger.market.nem.block.BlockColumn.DIRECTION;
import static org.gridledger.market.nem.block.BlockColumn.ENERGY;
import static org.gridledger.market.nem.block.BlockColumn.ENTRY_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.FIRST_DISPATCH;
import static org.gridledger.market.nem.block.BlockColumn.FIXED_LOAD_MW;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.MADE_FOR;
import static org.gridledger.market.nem.block.BlockColumn.MINUTES;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.PARTICIPANT;
import static org.gridledger.market.nem.block.BlockColumn.PRICES;
import static org.gridledger.market.nem.block.BlockColumn.REASON;
import static org.gridledger.market.nem.block.BlockColumn.SERVICE;
import static org.gridledger.market.nem.block.BlockColumn.UNIT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.SourceRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.importing.nem.dispatch.AemoCodes;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.text.BadInput;

/** Offers of energy and of ancillary services: each day's prices and reasons, and each period's quantities. */
public final class OfferTables {
    private static final String DAY = "SETTLEMENTDATE";

    /** BIDOFFERPERIOD's name for the day. Its periods are of five minutes, even before October 2021. */
    private static final String FIVE_MINUTE_DAY = "TRADINGDATE";

    private static final String PERIOD = "PERIODID";
    private static final String LAST_PERIOD = "PERIODIDTO";
    private static final String PERIOD_END = "TRADINGPERIOD";
    private static final String OFFERED = "OFFERDATE|BIDOFFERDATE|OFFERDATETIME";
    private static final String QUANTITIES = "MAXAVAIL|BANDAVAIL1";
    private static final int DAY_SECONDS = 86_400;

    /** Of these tables, LASTCHANGED is within a second or two of the time of the offer. */
    private static final Map<BlockColumn, String> KEYS =
            Map.of(UNIT, "DUID", SERVICE, "BIDTYPE", DIRECTION, "DIRECTION", AT, OFFERED + "|LASTCHANGED");

    private static final Map<BlockColumn, String> PER_PERIOD = UnitResultTables.with(
            numbered(BANDS, "BANDAVAIL"), Map.of(AVAILABLE_MW, "MAXAVAIL", FIXED_LOAD_MW, "FIXEDLOAD"));

    public static final List<BlockReader> READERS = List.of(
            new BlockReader(
                    TableSignature.of("offers used in dispatch", "DUID", "BIDTYPE", "INTERVAL_DATETIME", QUANTITIES)
                            .inMms("BID,BIDPEROFFER_D"),
                    UnitResultTables.with(PER_PERIOD, Map.of(INTERVAL, "INTERVAL_DATETIME")),
                    Map.of(DAY, BlockColumn.Kind.TIME),
                    OfferTables::used),
            new BlockReader(
                    TableSignature.of(
                                    "offers by period",
                                    "DUID",
                                    "BIDTYPE",
                                    DAY + "|" + FIVE_MINUTE_DAY,
                                    OFFERED,
                                    PERIOD + "|" + PERIOD_END,
                                    QUANTITIES)
                            .inMms(
                                    "YESTBID,BIDPEROFFER",
                                    "OFFER,BIDPEROFFER",
                                    "BIDS,BIDPEROFFER",
                                    "BIDS,BIDOFFERPERIOD",
                                    "BIDS,BIDOFFERPERIOD_SPARSE")
                            .without("INTERVAL_DATETIME"),
                    PER_PERIOD,
                    Map.of(
                            DAY,
                            BlockColumn.Kind.TIME,
                            FIVE_MINUTE_DAY,
                            BlockColumn.Kind.TIME,
                            PERIOD,
                            BlockColumn.Kind.NUMBER,
                            LAST_PERIOD,
                            BlockColumn.Kind.NUMBER,
                            PERIOD_END,
                            BlockColumn.Kind.TIME),
                    OfferTables::offered),
            new BlockReader(
                    TableSignature.of("offer prices", "DUID", "BIDTYPE", DAY, "PRICEBAND1")
                            .inMms("BID,BIDDAYOFFER_D", "YESTBID,BIDDAYOFFER", "OFFER,BIDDAYOFFER", "BIDS,BIDDAYOFFER"),
                    UnitResultTables.with(
                            numbered(PRICES, "PRICEBAND"),
                            Map.of(
                                    FIRST_DISPATCH,
                                    "FIRSTDISPATCH",
                                    MADE_FOR,
                                    "BIDSETTLEMENTDATE",
                                    ENTRY_TYPE,
                                    "ENTRYTYPE",
                                    PARTICIPANT,
                                    "PARTICIPANTID",
                                    REASON,
                                    "REBIDEXPLANATION")),
                    Map.of(DAY, BlockColumn.Kind.TIME),
                    row -> {
                        row.set(INTERVAL, startOfDay(row, DAY) + DispatchInterval.SECONDS);
                        return isEnergy(row) ? BlockTable.ENERGY_DAY_OFFERS : BlockTable.FCAS_DAY_OFFERS;
                    }));

    private OfferTables() {}

    private static Map<BlockColumn, String> numbered(List<BlockColumn> bands, String name) {
        Map<BlockColumn, String> columns = new EnumMap<>(KEYS);
        for (int band = 1; band <= bands.size(); band++) {
            columns.put(bands.get(band - 1), name + band);
        }
        return columns;
    }

    private static BlockTable used(SourceRow row) {
        row.require(INTERVAL);
        if (row.other(DAY) != NONE) {
            requireInDay(row.cell(INTERVAL), startOfDay(row, DAY), "INTERVAL_DATETIME");
        }
        return isEnergy(row) ? BlockTable.ENERGY_OFFERS_USED : BlockTable.FCAS_OFFERS_USED;
    }

    private static BlockTable offered(SourceRow row) {
        row.require(AT);
        boolean fiveMinute = row.hasColumn(FIVE_MINUTE_DAY);
        long start = startOfDay(row, fiveMinute ? FIVE_MINUTE_DAY : DAY);
        long minutes = fiveMinute
                ? 5
                : TradingInterval.holding(new DispatchInterval(start + DispatchInterval.SECONDS))
                        .minutes();
        long periods = 1;
        if (row.hasColumn(PERIOD_END)) {
            row.set(INTERVAL, row.requiredOther(PERIOD_END));
            requireInDay(row.cell(INTERVAL), start, PERIOD_END);
        } else {
            long first = row.requiredOther(PERIOD);
            long last = row.other(LAST_PERIOD) == NONE ? first : row.other(LAST_PERIOD);
            long inADay = DAY_SECONDS / 60 / minutes;
            if (first % FixedPoint.ONE != 0
                    || last % FixedPoint.ONE != 0
                    || first <= 0
                    || last < first
                    || last > inADay * FixedPoint.ONE) {
                throw new BadInput("column " + PERIOD + ": this day's periods are numbered from 1 to " + inADay
                        + ". Check the row's day and periods.");
            }
            periods = (last - first) / FixedPoint.ONE + 1;
            row.set(INTERVAL, start + last / FixedPoint.ONE * minutes * 60);
        }
        row.set(MINUTES, periods * minutes * FixedPoint.ONE);
        return isEnergy(row) ? BlockTable.ENERGY_OFFERS : BlockTable.FCAS_OFFERS;
    }

    /** The epoch second at which the trading day starts. A day that is not at midnight shows a wrong clock. */
    private static long startOfDay(SourceRow row, String column) {
        long local = row.requiredOther(column) + MarketTime.NEM.offset().getTotalSeconds();
        if (local % DAY_SECONDS != 0) {
            throw new BadInput(
                    "column " + column + ": " + MarketTime.plain(MarketTime.NEM.ofEpochSecond(row.other(column)))
                            + " in NEM time (+10:00) is not a trading day, which has no time. Import the times as AEMO wrote them.");
        }
        return TradingDay.startOf(local / DAY_SECONDS);
    }

    private static void requireInDay(long end, long start, String column) {
        if (end <= start || end > start + DAY_SECONDS) {
            throw new BadInput("column " + column + ": " + MarketTime.plain(MarketTime.NEM.ofEpochSecond(end))
                    + " is not in the trading day that starts at "
                    + MarketTime.plain(MarketTime.NEM.ofEpochSecond(start))
                    + ". Import the times as AEMO wrote them.");
        }
    }

    /** Also tidies the row's service and direction. */
    private static boolean isEnergy(SourceRow row) {
        if (row.has(DIRECTION) && row.reread(DIRECTION, AemoCodes::read).equals("GEN")) {
            row.set(DIRECTION, null);
        }
        return row.reread(SERVICE, AemoCodes::read).equals(ENERGY);
    }
}
