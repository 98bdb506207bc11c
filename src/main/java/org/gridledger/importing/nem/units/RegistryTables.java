package org.gridledger.importing.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.DISPATCH_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.DISTRIBUTION_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.END;
import static org.gridledger.market.nem.block.BlockColumn.FUEL;
import static org.gridledger.market.nem.block.BlockColumn.GENERATING_SET;
import static org.gridledger.market.nem.block.BlockColumn.MAXIMUM_MW;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.REGION;
import static org.gridledger.market.nem.block.BlockColumn.REGISTERED_MW;
import static org.gridledger.market.nem.block.BlockColumn.SCHEDULE_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.SECONDARY_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.START;
import static org.gridledger.market.nem.block.BlockColumn.STATION;
import static org.gridledger.market.nem.block.BlockColumn.STATION_NAME;
import static org.gridledger.market.nem.block.BlockColumn.TRANSMISSION_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.UNIT;
import static org.gridledger.market.nem.block.BlockColumn.VERSION;

import java.util.List;
import java.util.Map;
import org.gridledger.importing.io.table.BlockReader;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.block.BlockTable;

/** What each unit is: its region, type, loss factors, capacity, fuel and station. */
public final class RegistryTables {
    /** AEMO ends a row that still holds in 2999. Analysts' tools cannot hold that year, and leave it empty or write another. */
    private static final long OPEN_END = MarketTime.NEM.parse("2100-01-01").toEpochSecond();

    /** The sheet of units in AEMO's NEM Registration and Exemption List. */
    static final BlockReader REGISTRATION_LIST = new BlockReader(
            TableSignature.of(
                    "the registration list",
                    "DUID",
                    "Station Name",
                    "Region",
                    "Fuel Source - Descriptor|Fuel Source - Primary"),
            Map.of(
                    UNIT,
                    "DUID",
                    STATION_NAME,
                    "Station Name",
                    REGION,
                    "Region",
                    DISPATCH_TYPE,
                    "Dispatch Type",
                    SCHEDULE_TYPE,
                    "Classification",
                    FUEL,
                    "Fuel Source - Descriptor|Fuel Source - Primary"),
            Map.of(),
            row -> {
                // Plant that is not dispatched is listed with a dash for its DUID.
                if (!row.has(UNIT) || "-".equals(row.text(UNIT))) {
                    return null;
                }
                RunColumns.readRegion(row);
                return BlockTable.REGISTRATION_LIST;
            });

    public static final List<BlockReader> READERS = List.of(
            new BlockReader(
                    TableSignature.of("unit registrations", "DUID", "START_DATE", "REGIONID")
                            .inMms(inRegistration("DUDETAILSUMMARY")),
                    UnitResultTables.with(
                            Map.of(
                                    UNIT,
                                    "DUID",
                                    START,
                                    "START_DATE",
                                    END,
                                    "END_DATE",
                                    AT,
                                    "LASTCHANGED",
                                    REGION,
                                    "REGIONID",
                                    STATION,
                                    "STATIONID"),
                            Map.of(
                                    DISPATCH_TYPE,
                                    "DISPATCHTYPE",
                                    SCHEDULE_TYPE,
                                    "SCHEDULE_TYPE",
                                    TRANSMISSION_LOSS_FACTOR,
                                    "TRANSMISSIONLOSSFACTOR",
                                    DISTRIBUTION_LOSS_FACTOR,
                                    "DISTRIBUTIONLOSSFACTOR",
                                    SECONDARY_LOSS_FACTOR,
                                    "SECONDARY_TLF")),
                    Map.of(),
                    row -> {
                        row.require(START);
                        RunColumns.readRegion(row);
                        row.set(END, row.cell(END) >= OPEN_END ? NONE : row.cell(END));
                        return BlockTable.UNIT_REGISTRATIONS;
                    }),
            new BlockReader(
                    TableSignature.of("unit capacities", "DUID", "EFFECTIVEDATE", "REGISTEREDCAPACITY|MAXCAPACITY")
                            .inMms(inRegistration("DUDETAIL")),
                    Map.of(
                            UNIT,
                            "DUID",
                            START,
                            "EFFECTIVEDATE",
                            VERSION,
                            "VERSIONNO",
                            AT,
                            "LASTCHANGED",
                            REGISTERED_MW,
                            "REGISTEREDCAPACITY",
                            MAXIMUM_MW,
                            "MAXCAPACITY"),
                    Map.of(),
                    row -> {
                        row.require(START);
                        return BlockTable.UNIT_CAPACITIES;
                    }),
            new BlockReader(
                    TableSignature.of("units' generating sets", "DUID", "GENSETID")
                            .inMms(inRegistration("DUALLOC")),
                    Map.of(UNIT, "DUID", GENERATING_SET, "GENSETID"),
                    Map.of(),
                    row -> row.has(GENERATING_SET) ? BlockTable.UNIT_ALLOCATIONS : null),
            new BlockReader(
                    TableSignature.of("generating sets", "GENSETID", "CO2E_ENERGY_SOURCE")
                            .inMms(inRegistration("GENUNITS")),
                    Map.of(GENERATING_SET, "GENSETID", AT, "LASTCHANGED", FUEL, "CO2E_ENERGY_SOURCE"),
                    Map.of(),
                    row -> BlockTable.GENERATING_SETS),
            new BlockReader(
                    TableSignature.of("stations", "STATIONID", "STATIONNAME").inMms(inRegistration("STATION")),
                    Map.of(STATION, "STATIONID", AT, "LASTCHANGED", STATION_NAME, "STATIONNAME"),
                    Map.of(),
                    row -> BlockTable.STATIONS),
            REGISTRATION_LIST);

    private RegistryTables() {}

    private static String inRegistration(String table) {
        return "PARTICIPANT_REGISTRATION," + table;
    }
}
