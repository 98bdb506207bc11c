package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.falls.DayFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.registry.UnitRegistry;

/**
 * The trips that were reported in a range, each with the falls of output at its time, and the falls that go with no notice.
 *
 * @param unreported in time order, with those of kind {@code OTHER}
 */
public record TripsAndFalls(List<PowerSystemEvent> reported, List<UnitFall> unreported) {
    /** A fall goes with a trip if its lower reading is the first or the second after it. */
    private static final Duration JOINED_WITHIN = Duration.ofMinutes(10);

    /** No regions means all. A unit that is not in the registry may be in any. */
    public static TripsAndFalls during(History history, IntervalRange range, List<Region> regions) {
        IntervalRange wider = range.widenedBy(JOINED_WITHIN.plusSeconds(DispatchInterval.SECONDS));
        List<UnitFall> falls = DayFalls.during(history, wider)
                .flatMap(day -> day.falls().stream())
                .sorted(UnitFall.LARGEST_FIRST)
                .toList();
        if (falls.isEmpty()) {
            return new TripsAndFalls(PowerSystemEvent.during(history, range, regions), List.of());
        }
        NavigableMap<OffsetDateTime, List<UnitFall>> left = falls.stream()
                .collect(Collectors.groupingBy(UnitFall::time, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        Scope scope = new Scope(regions, List.of());
        List<PowerSystemEvent> reported = new ArrayList<>();
        for (PowerSystemEvent trip : PowerSystemEvent.during(history, wider, List.of())) {
            Collection<List<UnitFall>> near =
                    left.subMap(trip.time(), trip.time().plus(JOINED_WITHIN)).values();
            List<UnitFall> own = near.stream()
                    .flatMap(List::stream)
                    .filter(fall -> goesWith(trip, fall))
                    .sorted(UnitFall.LARGEST_FIRST)
                    .toList();
            near.forEach(some -> some.removeAll(own));
            PowerSystemEvent joined = trip.with(judgedBy(trip, own));
            boolean inRange =
                    !trip.time().isBefore(range.from()) && !trip.time().isAfter(range.to());
            if (inRange && scope.touchesRegions(trip.regions())) {
                reported.add(joined);
            } else {
                joined.falls()
                        .forEach(fall ->
                                Objects.requireNonNull(left.get(fall.time())).add(fall));
            }
        }
        return new TripsAndFalls(
                reported,
                left.values().stream()
                        .flatMap(List::stream)
                        .filter(fall -> range.contains(fall.interval()) && scope.touchesRegion(fall.region()))
                        .toList());
    }

    /** Batteries and farms fall all the time, so an ordinary fall goes with a trip only if the notice names its unit. */
    private static boolean goesWith(PowerSystemEvent trip, UnitFall fall) {
        return fall.isOfOutput()
                && !fall.kind().is(UnitFall.Kind.TRIP)
                && new Scope(trip.regions(), List.of()).touchesRegion(fall.region())
                && (names(trip, fall) || (fall.kind().is(UnitFall.Kind.PROBABLE_TRIP) && !fall.load()));
    }

    /** A line is named for the places at its ends, which are often power stations, so what trips must be called a unit or the like. */
    private static boolean names(PowerSystemEvent trip, UnitFall fall) {
        return trip.plant().stream()
                .map(UnitRegistry::wordsOf)
                .anyMatch(words -> !words.matches(".* (lines?|bus|busbars?|transformers?|circuits?|feeders?) .*")
                        && (words.contains(UnitRegistry.wordsOf(fall.unit()))
                                || words.contains(UnitRegistry.wordsOf(fall.plant()))));
    }

    /** A notice makes a fall a trip by naming its plant; or, if it names none of them, by reporting that generation tripped, of at least half as much as fell. */
    private static List<UnitFall> judgedBy(PowerSystemEvent trip, List<UnitFall> falls) {
        BigDecimal fell = UnitFall.total(falls).get();
        boolean unnamed = trip.generationLostMw().matches(mw -> mw.add(mw).compareTo(fell) >= 0)
                && falls.stream().noneMatch(fall -> names(trip, fall));
        String when = " tripped at " + trip.at().undisputed().text(MarketTime::clock);
        return falls.stream()
                .map(fall -> unnamed || names(trip, fall)
                        ? fall.reportedBy(
                                unnamed
                                        ? trip.reporter() + " that "
                                                + trip.generationLostMw()
                                                        .undisputed()
                                                        .text(UnitFall::megawatts) + " of generation" + when
                                                + ", without naming the units. " + fall.basis()
                                        : trip.reporter() + " that its plant" + when + ".",
                                trip.evidence(),
                                trip.at().disputes())
                        : fall)
                .toList();
    }

    /** The falls that go with no notice, apart from the ordinary ones. */
    public List<UnitFall> notable() {
        return unreported.stream()
                .filter(fall -> !fall.kind().is(UnitFall.Kind.OTHER))
                .toList();
    }
}
