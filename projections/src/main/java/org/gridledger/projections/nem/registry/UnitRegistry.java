package org.gridledger.projections.nem.registry;

import static org.gridledger.market.nem.block.BlockColumn.END;
import static org.gridledger.market.nem.block.BlockColumn.FUEL;
import static org.gridledger.market.nem.block.BlockColumn.GENERATING_SET;
import static org.gridledger.market.nem.block.BlockColumn.REGISTERED_MW;
import static org.gridledger.market.nem.block.BlockColumn.START;
import static org.gridledger.market.nem.block.BlockColumn.STATION;
import static org.gridledger.market.nem.block.BlockColumn.STATION_NAME;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Looks units up in AEMO's tables of registration. Each table is read when it is first needed. */
public final class UnitRegistry {
    private static final Pattern COAL_OR_GAS = Pattern.compile("(?i)\\bcoal\\b|gas\\b|methane");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(.+?)\\s+(?:unit\\s*)?#?0*(\\d+)");

    private static final Pattern CAPITALS = Pattern.compile("\\b(?!(?:BESS|[OC]CGT|GT|WF|SF)\\b)[A-Z]{2,}\\b");

    private final History history;
    private final Map<BlockTable, BlockSelection> tables = new EnumMap<>(BlockTable.class);
    private final Map<String, List<BlockRow>> registrations = new HashMap<>();

    private UnitRegistry(History history) {
        this.history = history;
    }

    public static UnitRegistry in(History history) {
        return history.shared(UnitRegistry.class, () -> new UnitRegistry(history));
    }

    private BlockSelection table(BlockTable table) {
        return tables.computeIfAbsent(table, any -> BlockSelection.ofRegistry(history, table));
    }

    private Optional<BlockRow> only(BlockTable table, String subject) {
        return table(table).rowsOf(subject).stream().findFirst();
    }

    /** Every unit that it has ever had, in order. */
    public SortedSet<String> units() {
        SortedSet<String> units =
                new TreeSet<>(table(BlockTable.UNIT_REGISTRATIONS).subjects());
        units.addAll(table(BlockTable.REGISTRATION_LIST).subjects());
        return units;
    }

    /** A unit in an interval. The registration list has no dates, so it counts only where no dated row does. */
    public Optional<RegisteredUnit> find(String unit, DispatchInterval interval) {
        long second = interval.endSecond() - DispatchInterval.SECONDS;
        return latestStarted(registrations.computeIfAbsent(unit, table(BlockTable.UNIT_REGISTRATIONS)::rowsOf), second)
                .filter(row -> !row.has(END) || row.cell(END) > second)
                .or(() -> only(BlockTable.REGISTRATION_LIST, unit))
                .map(row -> new RegisteredUnit(unit, row));
    }

    /** The units that dispatch scheduled to generate in an interval, by the dated table. AEMO's own dummy units are left out. */
    public List<RegisteredUnit> scheduledGenerators(DispatchInterval interval) {
        return table(BlockTable.UNIT_REGISTRATIONS).subjects().stream()
                .filter(unit -> !unit.startsWith("RT_") && !unit.startsWith("DG_"))
                .flatMap(unit -> find(unit, interval).stream())
                .filter(unit -> unit.row().has(START)
                        && !unit.isLoad()
                        && (unit.scheduleType() == ScheduleType.SCHEDULED
                                || unit.scheduleType() == ScheduleType.SEMI_SCHEDULED))
                .toList();
    }

    private static Optional<BlockRow> latestStarted(List<BlockRow> rows, long second) {
        for (int index = rows.size() - 1; index >= 0; index--) {
            if (rows.get(index).cell(START) <= second) {
                return Optional.of(rows.get(index));
            }
        }
        return Optional.empty();
    }

    /** Its station's name, or else that station's id. */
    public @Nullable String stationOf(RegisteredUnit unit) {
        return only(BlockTable.STATIONS, unit.row().plain(STATION))
                .or(() -> only(BlockTable.REGISTRATION_LIST, unit.unit()))
                .map(row -> row.text(STATION_NAME))
                .orElse(unit.row().text(STATION));
    }

    public @Nullable BigDecimal registeredMw(String unit, DispatchInterval interval) {
        return latestStarted(
                        table(BlockTable.UNIT_CAPACITIES).rowsOf(unit), interval.endSecond() - DispatchInterval.SECONDS)
                .map(row -> row.number(REGISTERED_MW))
                .orElse(null);
    }

    /** A row for each of a unit's fuels. Without DUALLOC, a generating set of the unit's own name is taken to be its own. */
    public List<BlockRow> fuelsOf(String unit) {
        List<String> sets = table(BlockTable.UNIT_ALLOCATIONS).rowsOf(unit).stream()
                .map(row -> row.plain(GENERATING_SET))
                .toList();
        Map<String, BlockRow> byFuel = new TreeMap<>();
        (sets.isEmpty() ? List.of(unit) : sets)
                .stream()
                        .flatMap(set -> only(BlockTable.GENERATING_SETS, set).stream())
                        .filter(row -> row.has(FUEL))
                        .forEach(row -> byFuel.putIfAbsent(row.plain(FUEL), row));
        return byFuel.isEmpty()
                ? only(BlockTable.REGISTRATION_LIST, unit).filter(row -> row.has(FUEL)).stream()
                        .toList()
                : List.copyOf(byFuel.values());
    }

    public static boolean isCoalOrGas(BlockRow fuel) {
        return COAL_OR_GAS.matcher(fuel.plain(FUEL)).find();
    }

    /**
     * The units that a name may mean in an interval: a DUID, a station's name or part of it, or a station and a unit's number,
     * as in {@code Mt Piper 1}.
     */
    public List<String> named(String name, DispatchInterval interval) {
        List<String> byId = units().stream()
                .filter(unit -> unit.equalsIgnoreCase(name.strip()))
                .toList();
        List<String> found = byId.isEmpty() ? atStation(name, interval) : byId;
        Matcher numbered = NUMBERED.matcher(name.strip());
        return !found.isEmpty() || !numbered.matches()
                ? found
                : atStation(numbered.group(1), interval).stream()
                        .filter(unit -> unit.matches(".*\\D0*" + numbered.group(2)))
                        .toList();
    }

    private List<String> atStation(String name, DispatchInterval interval) {
        String wanted = wordsOf(name);
        return wanted.isBlank()
                ? List.of()
                : units().stream()
                        .filter(unit -> find(unit, interval)
                                .map(this::stationOf)
                                .filter(station -> wordsOf(station).contains(wanted))
                                .isPresent())
                        .toList();
    }

    /** A name's words in lower case, with a space on each side of each, so that one text is found in another only by whole words. */
    public static String wordsOf(String name) {
        return (" " + name.toLowerCase(Locale.ROOT) + " ")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .replace(" mount ", " mt ");
    }

    /** For a sentence: {@code Loy Yang A} for {@code LOY YANG A POWER STATION}. */
    public static String shortName(String station) {
        String name = station.replaceFirst("(?i)(?<=\\S)\\s+(power station|ps)\\s*$", "");
        return !name.equals(name.toUpperCase(Locale.ROOT))
                ? name
                : CAPITALS.matcher(name)
                        .replaceAll(word -> Text.capitalised(word.group().toLowerCase(Locale.ROOT)));
    }

    /** For a sentence: {@code Mt Piper (MP1)}. */
    public static String nameOf(@Nullable String station, String unit) {
        return station == null ? unit : shortName(station) + " (" + unit + ")";
    }
}
