package org.gridledger.projections.nem.falls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.offers.DayOffers;
import org.gridledger.projections.nem.offers.OfferKind;
import org.gridledger.projections.nem.offers.OfferSeries;
import org.gridledger.projections.nem.offers.UnitOffer;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.jspecify.annotations.Nullable;

/** Works through one day's units. */
final class DayFallFinder {
    private final History history;
    private final IntervalRange day;
    private final List<DispatchInterval> intervals;
    private final UnitRegistry registry;
    private final List<UnitFall> falls = new ArrayList<>();
    private final Map<Region, List<String>> unitsRead = new EnumMap<>(Region.class);
    private final Map<Region, BitSet> intervalsRead = new EnumMap<>(Region.class);
    private final List<String> unregistered = new ArrayList<>();
    private final List<DayFalls.UnitConflict> conflicts = new ArrayList<>();

    DayFallFinder(History history, IntervalRange day) {
        this.history = history;
        this.day = day;
        this.intervals = day.intervals();
        this.registry = UnitRegistry.in(history);
    }

    DayFalls find() {
        UnitResults results = new UnitResults(
                history,
                IntervalRange.of(
                        day.first().plus(-OutputFalls.MARGIN - 1), day.last().plus(OutputFalls.MARGIN)));
        List<DayOffers> offers = TradingDay.in(day).stream()
                .map(each -> new DayOffers(history, each, OfferKind.OF_ENERGY))
                .toList();
        SortedSet<String> units = results.units();
        offers.forEach(each -> units.addAll(each.units()));
        for (String unit : units) {
            RegisteredUnit registered = registry.find(unit, day.first()).orElse(null);
            boolean isLoad = registered != null && registered.isLoad();
            add(
                    unit,
                    registered == null ? null : registered.region(),
                    results.of(unit),
                    offers.stream()
                            .flatMap(each -> each.of(unit, isLoad).stream())
                            .toList());
        }
        List<RegisteredUnit> expected = unitsRead.isEmpty() ? List.of() : registry.scheduledGenerators(day.first());
        return new DayFalls(
                day.first().day(),
                falls,
                unitsRead.entrySet().stream()
                        .map(read -> new DayFalls.RegionRead(
                                read.getKey(),
                                read.getValue(),
                                expected.stream()
                                        .filter(unit -> unit.region() == read.getKey())
                                        .map(RegisteredUnit::unit)
                                        .filter(unit -> !read.getValue().contains(unit))
                                        .toList(),
                                runsOf(Objects.requireNonNull(intervalsRead.get(read.getKey())).stream()
                                        .mapToObj(intervals::get))))
                        .toList(),
                unregistered,
                conflicts);
    }

    private void add(String unit, @Nullable Region region, UnitResults.OfUnit results, List<OfferSeries> offers) {
        falls.addAll(new OutputFalls(
                        history,
                        unit,
                        results,
                        offers.stream()
                                .flatMap(series -> series.dayOffers().stream())
                                .toList())
                .in(intervals));
        if (!offers.isEmpty()) {
            falls.addAll(new AvailabilityFalls(history, unit, results, offers).in(intervals));
        }
        BitSet read = new BitSet();
        for (int index = 0; index < intervals.size(); index++) {
            read.set(index, results.output(intervals.get(index)) != null);
        }
        if (!read.isEmpty() && region == null) {
            unregistered.add(unit);
        } else if (!read.isEmpty() && region != null) {
            unitsRead.computeIfAbsent(region, any -> new ArrayList<>()).add(unit);
            intervalsRead.computeIfAbsent(region, any -> new BitSet()).or(read);
        }
        addConflicts(region, results, offers);
    }

    private void addConflicts(@Nullable Region region, UnitResults.OfUnit results, List<OfferSeries> offers) {
        SortedMap<DispatchInterval, Finding> found = new TreeMap<>();
        BiConsumer<DispatchInterval, BlockRow> check = (interval, row) ->
                row.conflictIn(row.table().valueColumns()).ifPresent(conflict -> found.putIfAbsent(interval, conflict));
        results.rows(day).filter(BlockRow::hasSeveralSources).forEach(row -> check.accept(row.interval(), row));
        for (OfferSeries series : offers) {
            if (series.hasSeveralSources()) {
                for (DispatchInterval interval : intervals) {
                    UnitOffer offer = series.inForce(interval);
                    if (offer != null) {
                        Stream.of(offer.quantities(), offer.day())
                                .filter(Objects::nonNull)
                                .forEach(row -> check.accept(interval, row));
                    }
                }
            }
        }
        // One finding for each run, so that an incident is shown a row from its own hours.
        for (IntervalRun run : runsOf(found.keySet().stream())) {
            conflicts.add(
                    new DayFalls.UnitConflict(region, run, Objects.requireNonNull(found.get(run.firstInterval()))));
        }
    }

    private static List<IntervalRun> runsOf(Stream<DispatchInterval> inOrder) {
        List<IntervalRun> runs = new ArrayList<>();
        inOrder.forEach(interval -> IntervalRun.extend(runs, interval));
        return runs;
    }
}
