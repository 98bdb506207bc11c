package org.gridledger.market.nem.block;

import static org.gridledger.market.nem.block.BlockColumn.AT;
import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.BAND;
import static org.gridledger.market.nem.block.BlockColumn.BANDS;
import static org.gridledger.market.nem.block.BlockColumn.BAND_COST;
import static org.gridledger.market.nem.block.BlockColumn.BAND_PRICE;
import static org.gridledger.market.nem.block.BlockColumn.DEMAND_MW;
import static org.gridledger.market.nem.block.BlockColumn.DIRECTION;
import static org.gridledger.market.nem.block.BlockColumn.DISPATCH_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.DISTRIBUTION_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.END;
import static org.gridledger.market.nem.block.BlockColumn.ENTRY_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.EXPORT_EQUATION;
import static org.gridledger.market.nem.block.BlockColumn.EXPORT_LIMIT_MW;
import static org.gridledger.market.nem.block.BlockColumn.FIRST_DISPATCH;
import static org.gridledger.market.nem.block.BlockColumn.FIXED_LOAD_MW;
import static org.gridledger.market.nem.block.BlockColumn.FORECAST;
import static org.gridledger.market.nem.block.BlockColumn.FUEL;
import static org.gridledger.market.nem.block.BlockColumn.GENERATING_SET;
import static org.gridledger.market.nem.block.BlockColumn.IMPORT_EQUATION;
import static org.gridledger.market.nem.block.BlockColumn.IMPORT_LIMIT_MW;
import static org.gridledger.market.nem.block.BlockColumn.INCREASE;
import static org.gridledger.market.nem.block.BlockColumn.INTERCONNECTOR;
import static org.gridledger.market.nem.block.BlockColumn.INTERVAL;
import static org.gridledger.market.nem.block.BlockColumn.LINE;
import static org.gridledger.market.nem.block.BlockColumn.MADE_FOR;
import static org.gridledger.market.nem.block.BlockColumn.MARKET;
import static org.gridledger.market.nem.block.BlockColumn.MAXIMUM_MW;
import static org.gridledger.market.nem.block.BlockColumn.MINUTES;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.OUTPUT_MW;
import static org.gridledger.market.nem.block.BlockColumn.PARTICIPANT;
import static org.gridledger.market.nem.block.BlockColumn.PRICE;
import static org.gridledger.market.nem.block.BlockColumn.PRICES;
import static org.gridledger.market.nem.block.BlockColumn.REASON;
import static org.gridledger.market.nem.block.BlockColumn.REGION;
import static org.gridledger.market.nem.block.BlockColumn.REGISTERED_MW;
import static org.gridledger.market.nem.block.BlockColumn.RUN;
import static org.gridledger.market.nem.block.BlockColumn.RUN_TIME;
import static org.gridledger.market.nem.block.BlockColumn.SCHEDULE_TYPE;
import static org.gridledger.market.nem.block.BlockColumn.SECONDARY_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.SEMI_SCHEDULED_MW;
import static org.gridledger.market.nem.block.BlockColumn.SERVICE;
import static org.gridledger.market.nem.block.BlockColumn.SOLAR_MW;
import static org.gridledger.market.nem.block.BlockColumn.SOLAR_TARGET_MW;
import static org.gridledger.market.nem.block.BlockColumn.START;
import static org.gridledger.market.nem.block.BlockColumn.STATION;
import static org.gridledger.market.nem.block.BlockColumn.STATION_NAME;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;
import static org.gridledger.market.nem.block.BlockColumn.TRANSMISSION_LOSS_FACTOR;
import static org.gridledger.market.nem.block.BlockColumn.UNIT;
import static org.gridledger.market.nem.block.BlockColumn.VERSION;
import static org.gridledger.market.nem.block.BlockColumn.WIND_MW;
import static org.gridledger.market.nem.block.BlockColumn.WIND_TARGET_MW;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;

/**
 * A table that is stored as blocks. Its rows are in series, such as one unit's, and a row is known within its series by the
 * key columns. Every row also has {@code AT} and {@code LINE}. Names and keys are part of the stored format, and never change.
 */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes its lists or its array.
public enum BlockTable {
    UNIT_OUTPUT("unit output", List.of(UNIT), List.of(INTERVAL), List.of(OUTPUT_MW)),
    UNIT_DISPATCH("unit dispatch", List.of(UNIT, RUN), List.of(INTERVAL), List.of(OUTPUT_MW, TARGET_MW, AVAILABLE_MW)),
    /** The one offer that dispatch used in each interval. */
    ENERGY_OFFERS_USED("energy offers used", List.of(UNIT, SERVICE, DIRECTION), List.of(INTERVAL), quantities()),
    FCAS_OFFERS_USED("FCAS offers used", List.of(UNIT, SERVICE, DIRECTION), List.of(INTERVAL), quantities()),
    /** Every offer that was made, for each period. */
    ENERGY_OFFERS("energy offers", List.of(UNIT, SERVICE, DIRECTION), List.of(AT, INTERVAL, MINUTES), quantities()),
    FCAS_OFFERS("FCAS offers", List.of(UNIT, SERVICE, DIRECTION), List.of(AT, INTERVAL, MINUTES), quantities()),
    /** What an offer says of its whole trading day: the bands' prices, and a rebid's reason. */
    ENERGY_DAY_OFFERS("energy offer prices", List.of(UNIT, SERVICE, DIRECTION), List.of(INTERVAL, AT), prices()),
    FCAS_DAY_OFFERS("FCAS offer prices", List.of(UNIT, SERVICE, DIRECTION), List.of(INTERVAL, AT), prices()),
    REGION_SUPPLY(
            "regional supply",
            List.of(REGION, RUN),
            List.of(INTERVAL),
            List.of(AVAILABLE_MW, SEMI_SCHEDULED_MW, WIND_MW, SOLAR_MW, WIND_TARGET_MW, SOLAR_TARGET_MW)),
    FORECASTS(
            "forecasts",
            List.of(REGION, FORECAST, RUN),
            List.of(RUN_TIME, INTERVAL),
            List.of(PRICE, DEMAND_MW, AVAILABLE_MW, SEMI_SCHEDULED_MW, WIND_MW, SOLAR_MW)),
    /** The limits themselves are stored with the flows. */
    LIMIT_EQUATIONS(
            "equations of interconnector limits",
            List.of(INTERCONNECTOR, RUN),
            List.of(INTERVAL),
            List.of(EXPORT_EQUATION, IMPORT_EQUATION)),
    LIMIT_FORECASTS(
            "forecasts of interconnector limits",
            List.of(INTERCONNECTOR, FORECAST, RUN),
            List.of(RUN_TIME, INTERVAL),
            List.of(EXPORT_LIMIT_MW, IMPORT_LIMIT_MW)),

    /** {@code MARKET} is the one that was priced, and {@code SERVICE} the one in which the unit was dispatched. */
    PRICE_SETTERS(
            "price setters",
            List.of(REGION, MARKET, UNIT, SERVICE),
            List.of(INTERVAL, BAND),
            List.of(PRICE, INCREASE, BAND_PRICE, BAND_COST)),
    UNIT_REGISTRATIONS(
            "unit registrations",
            List.of(UNIT),
            List.of(START),
            List.of(
                    END,
                    REGION,
                    STATION,
                    DISPATCH_TYPE,
                    SCHEDULE_TYPE,
                    TRANSMISSION_LOSS_FACTOR,
                    DISTRIBUTION_LOSS_FACTOR,
                    SECONDARY_LOSS_FACTOR)),
    UNIT_CAPACITIES("unit capacities", List.of(UNIT), List.of(START, VERSION), List.of(REGISTERED_MW, MAXIMUM_MW)),
    UNIT_ALLOCATIONS("units' generating sets", List.of(UNIT, GENERATING_SET), List.of(), List.of()),
    GENERATING_SETS("generating sets", List.of(GENERATING_SET), List.of(), List.of(FUEL)),
    STATIONS("stations", List.of(STATION), List.of(), List.of(STATION_NAME)),
    REGISTRATION_LIST(
            "the registration list",
            List.of(UNIT),
            List.of(),
            List.of(STATION_NAME, REGION, DISPATCH_TYPE, SCHEDULE_TYPE, FUEL));

    private static final Pattern INTERVAL_IN_NAME =
            Pattern.compile("(?<!from) (\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d[05])(?: |$)");

    private final String words;
    private final List<BlockColumn> series;
    private final List<BlockColumn> keys;
    private final List<BlockColumn> values;
    private final List<BlockColumn> columns;
    private final int[] slots;

    BlockTable(String words, List<BlockColumn> series, List<BlockColumn> keys, List<BlockColumn> values) {
        this.words = words;
        this.series = series;
        this.keys = keys;
        this.values = values;
        this.columns = Stream.of(series, List.of(LINE), keys, List.of(AT), values)
                .flatMap(List::stream)
                .distinct()
                .toList();
        this.slots = Stream.of(BlockColumn.values()).mapToInt(columns::indexOf).toArray();
    }

    private static List<BlockColumn> quantities() {
        return Stream.concat(Stream.of(AVAILABLE_MW, FIXED_LOAD_MW), BANDS.stream())
                .toList();
    }

    private static List<BlockColumn> prices() {
        return Stream.concat(PRICES.stream(), Stream.of(FIRST_DISPATCH, MADE_FOR, ENTRY_TYPE, PARTICIPANT, REASON))
                .toList();
    }

    public String words() {
        return words;
    }

    /** The first of these is the table's subject: a unit, a region, an interconnector, a station or a generating set. */
    public List<BlockColumn> seriesColumns() {
        return series;
    }

    public List<BlockColumn> keyColumns() {
        return keys;
    }

    public List<BlockColumn> valueColumns() {
        return values;
    }

    /** All of them, those of the series first. */
    public List<BlockColumn> columns() {
        return columns;
    }

    /** A column's index in {@link #columns}, or -1. */
    @SuppressWarnings("EnumOrdinal") // It is asked for with every cell, and is never stored.
    public int slotOf(BlockColumn column) {
        return slots[column.ordinal()];
    }

    /** Whether it describes units and stations, and not intervals. Such a table is known at any as-of time. */
    public boolean isRegistry() {
        return slotOf(INTERVAL) < 0;
    }

    /** A row's series as one text. Blocks are in the order of this. */
    public String seriesOf(RowValues row) {
        return series.stream().map(row::plain).collect(Collectors.joining("\0"));
    }

    /** Orders the rows of one series. Two that are equal by this are about the same thing. */
    public int compareKeys(RowValues one, RowValues other) {
        for (int i = 0; i < keys.size(); i++) {
            int order = Long.compare(one.cell(keys.get(i)), other.cell(keys.get(i)));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** The epoch second from which a row was known. Without {@code AT}, the latest that it can have been stands in. */
    public long knownFrom(RowValues row) {
        long at = row.cell(AT);
        return at != NONE ? at : isOfForecasts() ? row.cell(RUN_TIME) : row.cell(INTERVAL) - DispatchInterval.SECONDS;
    }

    private boolean isOfForecasts() {
        return slotOf(RUN_TIME) >= 0;
    }

    /**
     * Whether a row adds nothing to a held one with the same key: each value that it has is the same there. Its time of
     * publication is no such value, except for an offer whose time was not held, since that shows a rebid.
     */
    public boolean repeats(RowValues row, RowValues held) {
        for (BlockColumn column : values) {
            if (row.has(column) && (!held.has(column) || row.contradicts(held, column))) {
                return false;
            }
        }
        boolean timeMatters = this == ENERGY_OFFERS_USED || this == FCAS_OFFERS_USED || isOfForecasts();
        return !(timeMatters && row.has(AT) && !held.has(AT));
    }

    /** The interval in a row's name; empty for a row of the registry. */
    public static Optional<DispatchInterval> intervalIn(String name) {
        return INTERVAL_IN_NAME
                .matcher(name)
                .results()
                .findFirst()
                .map(found -> DispatchInterval.parse(found.group(1)));
    }

    /** A row's series and key, as in {@code MP1 2021-02-02T23:25}. */
    public String nameOf(RowValues row) {
        return Stream.of(series, List.of(INTERVAL), keys)
                .flatMap(List::stream)
                .distinct()
                .filter(column -> row.has(column) && column != MINUTES)
                .map(column -> switch (column) {
                            case AT -> "offered ";
                            case RUN_TIME -> "run ";
                            case BAND -> "band ";
                            case VERSION -> "version ";
                            case START -> "from ";
                            default -> "";
                        }
                        + row.plain(column))
                .collect(Collectors.joining(" "));
    }
}
