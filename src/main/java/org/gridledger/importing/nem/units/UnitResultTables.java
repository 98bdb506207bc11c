package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.EXPORT_EQUATION;
import static org.gridledger.market.nem.block.BlockColumn.IMPORT_EQUATION;
import static org.gridledger.market.nem.block.BlockColumn.INTERCONNECTOR;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.OUTPUT_MW;
import static org.gridledger.market.nem.block.BlockColumn.REGION;
import static org.gridledger.market.nem.block.BlockColumn.SEMI_SCHEDULED_MW;
import static org.gridledger.market.nem.block.BlockColumn.SOLAR_MW;
import static org.gridledger.market.nem.block.BlockColumn.SOLAR_TARGET_MW;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;
import static org.gridledger.market.nem.block.BlockColumn.UNIT;
import static org.gridledger.market.nem.block.BlockColumn.WIND_MW;
import static org.gridledger.market.nem.block.BlockColumn.WIND_TARGET_MW;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;

/** What units did and were told to do, what each region had available, and what limited each interconnector. */
public final class UnitResultTables {
    private static final Map<String, String> LOOKALIKES = Map.of(
            "PREDISPATCHSEQNO",
            "a forecast",
            "RUN_DATETIME",
            "a forecast",
            "PERIODID",
            "a table of trading intervals or of settlement");

    /** A region's columns of supply, which its forecasts share. */
    static final Map<BlockColumn, String> SUPPLY = Map.of(
            REGION, RunColumns.REGION_NAME,
            AT, "LASTCHANGED",
            AVAILABLE_MW, "AVAILABLEGENERATION",
            SEMI_SCHEDULED_MW, "UIGF",
            WIND_MW, "SS_WIND_AVAILABILITY|SS_WIND_UIGF",
            SOLAR_MW, "SS_SOLAR_AVAILABILITY|SS_SOLAR_UIGF");

    public static final List<BlockReader> READERS = List.of(
            new BlockReader(
                    TableSignature.of("unit output", "SETTLEMENTDATE", "DUID", "SCADAVALUE")
                            .inMms("DISPATCH,UNIT_SCADA"),
                    Map.of(UNIT, "DUID", INTERVAL, "SETTLEMENTDATE", AT, "LASTCHANGED", OUTPUT_MW, "SCADAVALUE"),
                    Map.of(),
                    row -> BlockTable.UNIT_OUTPUT),
            new BlockReader(
                    TableSignature.of("unit dispatch", "SETTLEMENTDATE", "DUID", "TOTALCLEARED|INITIALMW|AVAILABILITY")
                            .inMms("DISPATCH,UNIT_SOLUTION", "DUNIT,")
                            .unlike(LOOKALIKES),
                    Map.of(
                            UNIT,
                            "DUID",
                            INTERVAL,
                            "SETTLEMENTDATE",
                            AT,
                            "LASTCHANGED",
                            OUTPUT_MW,
                            "INITIALMW",
                            TARGET_MW,
                            "TOTALCLEARED",
                            AVAILABLE_MW,
                            "AVAILABILITY"),
                    RunColumns.OTHERS,
                    row -> {
                        RunColumns.readRun(row);
                        return BlockTable.UNIT_DISPATCH;
                    }),
            new BlockReader(
                    TableSignature.of(
                                    "regional supply",
                                    "SETTLEMENTDATE",
                                    RunColumns.REGION_NAME,
                                    "AVAILABLEGENERATION|SS_WIND_AVAILABILITY|SS_WIND_UIGF|SS_SOLAR_AVAILABILITY|SS_SOLAR_UIGF")
                            .inMms("DISPATCH,REGIONSUM", "DREGION,")
                            .unlike(LOOKALIKES),
                    with(
                            SUPPLY,
                            Map.of(
                                    INTERVAL,
                                    "SETTLEMENTDATE",
                                    WIND_TARGET_MW,
                                    "SS_WIND_CLEAREDMW",
                                    SOLAR_TARGET_MW,
                                    "SS_SOLAR_CLEAREDMW")),
                    Map.of(RunColumns.INTERVENTION, BlockColumn.Kind.NUMBER),
                    row -> {
                        RunColumns.readRun(row);
                        RunColumns.readRegion(row);
                        return BlockTable.REGION_SUPPLY;
                    }),
            new BlockReader(
                    TableSignature.of(
                                    "equations of interconnector limits",
                                    "SETTLEMENTDATE",
                                    RunColumns.INTERCONNECTOR_NAME,
                                    "EXPORTGENCONID|IMPORTGENCONID")
                            .inMms("DISPATCH,INTERCONNECTORRES")
                            .unlike(LOOKALIKES),
                    Map.of(
                            INTERCONNECTOR,
                            RunColumns.INTERCONNECTOR_NAME,
                            INTERVAL,
                            "SETTLEMENTDATE",
                            AT,
                            "LASTCHANGED",
                            EXPORT_EQUATION,
                            "EXPORTGENCONID",
                            IMPORT_EQUATION,
                            "IMPORTGENCONID"),
                    Map.of(RunColumns.INTERVENTION, BlockColumn.Kind.NUMBER),
                    row -> {
                        RunColumns.readRun(row);
                        RunColumns.readInterconnector(row);
                        return row.has(EXPORT_EQUATION) || row.has(IMPORT_EQUATION) ? BlockTable.LIMIT_EQUATIONS : null;
                    }));

    private UnitResultTables() {}

    static Map<BlockColumn, String> with(Map<BlockColumn, String> some, Map<BlockColumn, String> more) {
        Map<BlockColumn, String> all = new EnumMap<>(some);
        all.putAll(more);
        return all;
    }
}
