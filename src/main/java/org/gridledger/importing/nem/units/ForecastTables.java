package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.DEMAND_MW;
import static org.gridledger.market.nem.block.BlockColumn.FORECAST;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.PRICE;
import static org.gridledger.market.nem.block.BlockColumn.RUN_TIME;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.SourceRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.text.BadInput;

/** The regional results of five-minute and half-hour pre-dispatch. They have a table of their own, which no price is read from. */
public final class ForecastTables {
    private static final String SEQUENCE = "PREDISPATCHSEQNO";
    private static final String VALUES = "RRP|TOTALDEMAND|AVAILABLEGENERATION";
    private static final int RUNS_IN_A_DAY = 48;
    private static final int HALF_HOUR_SECONDS = 1800;
    private static final Map<BlockColumn, String> COLUMNS =
            UnitResultTables.with(UnitResultTables.SUPPLY, Map.of(PRICE, "RRP", DEMAND_MW, "TOTALDEMAND"));

    public static final List<BlockReader> READERS = List.of(
            new BlockReader(
                    TableSignature.of(
                                    "five-minute forecasts",
                                    "RUN_DATETIME",
                                    "INTERVAL_DATETIME",
                                    RunColumns.REGION_NAME,
                                    VALUES)
                            .inMms("P5MIN,REGIONSOLUTION"),
                    UnitResultTables.with(COLUMNS, Map.of(RUN_TIME, "RUN_DATETIME", INTERVAL, "INTERVAL_DATETIME")),
                    Map.of(RunColumns.INTERVENTION, BlockColumn.Kind.NUMBER),
                    row -> forecast(row, "P5MIN")),
            new BlockReader(
                    TableSignature.of("pre-dispatch forecasts", SEQUENCE, "DATETIME", RunColumns.REGION_NAME, VALUES)
                            .inMms("PREDISPATCH,REGION_PRICES", "PREDISPATCH,REGION_SOLUTION"),
                    UnitResultTables.with(COLUMNS, Map.of(INTERVAL, "DATETIME")),
                    Map.of(RunColumns.INTERVENTION, BlockColumn.Kind.NUMBER, SEQUENCE, BlockColumn.Kind.NUMBER),
                    row -> {
                        row.set(RUN_TIME, labelOf(row.requiredOther(SEQUENCE) / FixedPoint.ONE));
                        return forecast(row, "PREDISPATCH");
                    }));

    private ForecastTables() {}

    private static BlockTable forecast(SourceRow row, String kind) {
        row.require(RUN_TIME);
        row.set(FORECAST, kind);
        RunColumns.readRun(row);
        RunColumns.readRegion(row);
        return BlockTable.FORECASTS;
    }

    /** A run is numbered by its trading day and then its half hour, so 2021010101 is that of 04:30 on 1 January 2021. */
    private static long labelOf(long sequence) {
        long run = sequence % 100;
        if (run < 1 || run > RUNS_IN_A_DAY) {
            throw notARun(sequence);
        }
        try {
            long day = LocalDate.parse(Long.toString(sequence / 100), DateTimeFormatter.BASIC_ISO_DATE)
                    .toEpochDay();
            return TradingDay.startOf(day) + run * HALF_HOUR_SECONDS;
        } catch (DateTimeException noSuchDay) {
            throw notARun(sequence);
        }
    }

    private static BadInput notARun(long sequence) {
        return new BadInput("column " + SEQUENCE + ": " + sequence
                + " is not the number of a run, such as 2021010101. A spreadsheet may have rounded it.");
    }
}
