package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.DEMAND_MW;
import static org.gridledger.market.nem.block.BlockColumn.EXPORT_LIMIT_MW;
import static org.gridledger.market.nem.block.BlockColumn.FORECAST;
import static org.gridledger.market.nem.block.BlockColumn.IMPORT_LIMIT_MW;
import static org.gridledger.market.nem.block.BlockColumn.INTERCONNECTOR;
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

/** What five-minute and half-hour pre-dispatch forecast for regions and interconnectors. They have tables of their own, which no price is read from. */
public final class ForecastTables {
    private static final String SEQUENCE = "PREDISPATCHSEQNO";
    private static final String VALUES = "RRP|TOTALDEMAND|AVAILABLEGENERATION";
    private static final int RUNS_IN_A_DAY = 48;
    private static final int HALF_HOUR_SECONDS = 1800;
    private static final Map<BlockColumn, String> COLUMNS =
            UnitResultTables.with(UnitResultTables.SUPPLY, Map.of(PRICE, "RRP", DEMAND_MW, "TOTALDEMAND"));

    private static final String LIMITS = "EXPORTLIMIT|IMPORTLIMIT";
    private static final Map<BlockColumn, String> LIMIT_COLUMNS = Map.of(
            INTERCONNECTOR,
            RunColumns.INTERCONNECTOR_NAME,
            AT,
            "LASTCHANGED",
            EXPORT_LIMIT_MW,
            "EXPORTLIMIT",
            IMPORT_LIMIT_MW,
            "IMPORTLIMIT");

    public static final List<BlockReader> READERS = List.of(
            fiveMinute(
                    TableSignature.of(
                                    "five-minute forecasts",
                                    "RUN_DATETIME",
                                    "INTERVAL_DATETIME",
                                    RunColumns.REGION_NAME,
                                    VALUES)
                            .inMms("P5MIN,REGIONSOLUTION"),
                    COLUMNS),
            preDispatch(
                    TableSignature.of("pre-dispatch forecasts", SEQUENCE, "DATETIME", RunColumns.REGION_NAME, VALUES)
                            .inMms("PREDISPATCH,REGION_PRICES", "PREDISPATCH,REGION_SOLUTION"),
                    COLUMNS),
            fiveMinute(
                    TableSignature.of(
                                    "five-minute forecasts of limits",
                                    "RUN_DATETIME",
                                    "INTERVAL_DATETIME",
                                    RunColumns.INTERCONNECTOR_NAME,
                                    LIMITS)
                            .inMms("P5MIN,INTERCONNECTORSOLN"),
                    LIMIT_COLUMNS),
            preDispatch(
                    TableSignature.of(
                                    "pre-dispatch forecasts of limits",
                                    SEQUENCE,
                                    "DATETIME",
                                    RunColumns.INTERCONNECTOR_NAME,
                                    LIMITS)
                            .inMms("PREDISPATCH,INTERCONNECTOR_SOLN"),
                    LIMIT_COLUMNS));

    private ForecastTables() {}

    private static BlockReader fiveMinute(TableSignature shape, Map<BlockColumn, String> columns) {
        return new BlockReader(
                shape,
                UnitResultTables.with(columns, Map.of(RUN_TIME, "RUN_DATETIME", INTERVAL, "INTERVAL_DATETIME")),
                Map.of(RunColumns.INTERVENTION, BlockColumn.Kind.NUMBER),
                row -> forecast(row, BlockColumn.P5MIN, columns.containsKey(INTERCONNECTOR)));
    }

    private static BlockReader preDispatch(TableSignature shape, Map<BlockColumn, String> columns) {
        return new BlockReader(
                shape,
                UnitResultTables.with(columns, Map.of(INTERVAL, "DATETIME")),
                Map.of(RunColumns.INTERVENTION, BlockColumn.Kind.NUMBER, SEQUENCE, BlockColumn.Kind.NUMBER),
                row -> {
                    row.set(RUN_TIME, labelOf(row.requiredOther(SEQUENCE) / FixedPoint.ONE));
                    return forecast(row, BlockColumn.PREDISPATCH, columns.containsKey(INTERCONNECTOR));
                });
    }

    private static BlockTable forecast(SourceRow row, String kind, boolean ofLimits) {
        row.require(RUN_TIME);
        row.set(FORECAST, kind);
        RunColumns.readRun(row);
        if (ofLimits) {
            RunColumns.readInterconnector(row);
            return BlockTable.LIMIT_FORECASTS;
        }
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
