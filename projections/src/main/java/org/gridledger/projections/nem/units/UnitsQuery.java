package org.gridledger.projections.nem.units;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.DayFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.offers.OffersQuery;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

@Doc("List the units whose output or availability fell, and say which probably tripped.")
public record UnitsQuery(
        @Doc("An incident; or give from and to.") @Nullable String incident,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,

        @Doc("Only these regions; the incident's, or all, if left out.") @Nullable
        List<Region> regions)
        implements Query<UnitsView> {
    private static final int MAX_OTHER_FALLS = 200;
    private static final int MAX_NAMED = 6;

    public UnitsQuery(String incident) {
        this(incident, null, null, null);
    }

    @Override
    public UnitsView answer(History history) {
        QueryWindow window = QueryWindow.of(history, incident, from, to);
        IntervalRange range = window.range();
        BadInput.unless(
                incident == null || MarketTime.keeping(range.from()) == MarketTime.NEM,
                "units are the NEM's. For an incident in the WEM, ask for facilities.");
        List<Region> wanted =
                regions == null || regions.isEmpty() ? window.scope().regions() : regions;
        return viewOf(history, incident, range, wanted, TripsAndFalls.during(history, range, wanted));
    }

    /** The answer, for a caller who has already found the range's trips and falls. */
    public static UnitsView viewOf(
            History history, @Nullable String incident, IntervalRange range, List<Region> wanted, TripsAndFalls found) {
        List<UnitFall> others = found.unreported().stream()
                .filter(fall -> fall.kind().is(UnitFall.Kind.OTHER))
                .sorted(UnitFall.LARGEST_FIRST)
                .toList();
        List<DayFalls> days = DayFalls.during(history, range).toList();
        List<DayFalls.RegionRead> read = days.stream()
                .flatMap(day -> day.read().stream())
                .filter(region -> (wanted.isEmpty() || wanted.contains(region.region()))
                        && region.intervals().stream()
                                .anyMatch(run -> run.range().overlaps(range)))
                .toList();
        Set<String> unregistered = days.stream()
                .flatMap(day -> day.unregistered().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Doubt> doubts = new ArrayList<>(coverage(read, !unregistered.isEmpty(), wanted, range));
        unjudged(others).ifPresent(doubts::add);
        Scope scope = new Scope(wanted, List.of());
        DayFalls.conflictsDuring(history, range, scope)
                .limit(MAX_NAMED)
                .forEach(conflict -> doubts.add(Doubt.of(conflict.first())));
        List<UnitFall> falls = Stream.concat(
                        found.reported().stream()
                                .flatMap(trip -> trip.falls().stream())
                                .filter(fall -> scope.touchesRegion(fall.region())),
                        found.notable().stream())
                .sorted(UnitFall.LARGEST_FIRST)
                .toList();
        return new UnitsView(
                history.position(),
                incident,
                range.from(),
                range.to(),
                wanted,
                new Qualified<>(falls, doubts),
                others.subList(0, Math.min(others.size(), MAX_OTHER_FALLS)),
                others.size(),
                found.reported().stream()
                        .filter(trip -> !trip.falls().isEmpty())
                        .toList(),
                (int) read.stream()
                        .flatMap(region -> region.units().stream())
                        .distinct()
                        .count(),
                unregistered.size(),
                falls.stream().allMatch(fall -> fall.isOfOutput() && fall.reason() == null)
                        ? List.of()
                        : OffersQuery.notesFor(history));
    }

    /** A unit or an interval with no reading may hide a fall. */
    private static List<Doubt> coverage(
            List<DayFalls.RegionRead> read, boolean anyUnregistered, List<Region> wanted, IntervalRange range) {
        if (read.isEmpty()) {
            return List.of(
                    anyUnregistered
                            ? Doubt.partial(
                                    "no unit can be judged",
                                    "No unit with a reading is known to be in these regions. Import DUDETAILSUMMARY, DUALLOC, GENUNITS and STATION, or the registration list.")
                            : Doubt.partial(
                                    "output is not held",
                                    "No unit's output is held for this range, so trips are unknown. Import "
                                            + AemoFile.UNIT_OUTPUT.holding(range.first()) + "."));
        }
        Map<Long, List<Region>> byIntervalsHeld = (wanted.isEmpty() ? Thresholds.REGIONS : wanted)
                .stream()
                        .collect(Collectors.groupingBy(
                                region -> read.stream()
                                        .filter(day -> day.region() == region)
                                        .flatMap(day -> day.intervals().stream())
                                        .mapToLong(
                                                run -> run.range().within(range).count())
                                        .sum(),
                                TreeMap::new,
                                Collectors.toList()));
        List<Doubt> doubts = new ArrayList<>();
        byIntervalsHeld.forEach((held, named) -> {
            if (held < range.count()) {
                doubts.add(Doubt.partial(
                        "some output is not held",
                        String.format(
                                Locale.ROOT,
                                "The output of units in %s is held for %,d of %s.",
                                Text.list(named),
                                held,
                                Text.count(range.count(), "interval"))));
            }
        });
        Set<String> absent =
                read.stream().flatMap(day -> day.absent().stream()).collect(Collectors.toCollection(TreeSet::new));
        if (!absent.isEmpty()) {
            doubts.add(Doubt.partial(
                    "some output is not held",
                    "A whole day's output is not held for " + Text.firstFew(absent, MAX_NAMED, "other unit")
                            + ", which the registry has as scheduled or semi-scheduled."));
        }
        return doubts;
    }

    private static Optional<Doubt> unjudged(List<UnitFall> others) {
        List<UnitFall> unjudged = others.stream()
                .filter(fall -> fall.kind().has(Doubt.Kind.PARTIAL))
                .toList();
        return unjudged.isEmpty()
                ? Optional.empty()
                : Optional.of(Doubt.partial(
                        "some falls cannot be judged",
                        Text.capitalised(Text.count(unjudged.size(), "fall")) + " of "
                                + Text.firstFew(
                                        unjudged.stream()
                                                .map(UnitFall::unit)
                                                .distinct()
                                                .toList(),
                                        MAX_NAMED,
                                        "other unit")
                                + " cannot be judged, for want of a registration, a fuel or a reading."));
    }
}
