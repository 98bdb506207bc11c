package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.ConditionEvent.TripRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.text.Text;

/** The trips that authors record. An entry joins another source's trip of the same time and region, and a figure on which the two differ is disputed. */
final class RecordedTrips {
    private static final String DISAGREE = "Sources disagree on the ";

    private RecordedTrips() {}

    /** Changes the list in place. */
    static void addTo(List<PowerSystemEvent> events, History history, IntervalRange range) {
        Map<Long, List<Integer>> byMinute = new HashMap<>();
        Function<OffsetDateTime, List<Integer>> inMinute =
                time -> byMinute.computeIfAbsent(time.toEpochSecond() / 60, any -> new ArrayList<>());
        IntStream.range(0, events.size())
                .forEach(index -> inMinute.apply(events.get(index).time()).add(index));
        // Entries which say that nothing was lost come last, so that each meets any trip that it denies.
        List<PowerSystemEvent> entered = entries(history, range).stream()
                .map(entry -> of(entry, history))
                .sorted(Comparator.comparing(PowerSystemEvent::isNil))
                .toList();
        for (PowerSystemEvent own : entered) {
            List<Integer> near = inMinute.apply(own.time());
            Integer same = near.stream()
                    .filter(index -> own.isNil() ? isDenied(events.get(index), own) : isSame(events.get(index), own))
                    .findFirst()
                    .orElse(null);
            if (same == null) {
                near.add(events.size());
                events.add(own);
            } else {
                events.set(same, events.get(same).updatedBy(comparedWith(events.get(same), own)));
            }
        }
    }

    /** Where an entry and another source give different losses. */
    static Stream<Finding> conflicts(History history, IntervalRange range, List<Region> regions) {
        return entered(history, range, regions)
                .flatMap(trip -> Stream.of(trip.generationLostMw(), trip.loadLostMw()))
                .flatMap(figure -> figure.disputes().stream())
                .filter(doubt -> doubt.message().startsWith(DISAGREE))
                .map(doubt -> new Finding("conflicting-evidence", doubt.message(), doubt.evidence()));
    }

    /** The entries which say that nothing was lost. */
    static Stream<PowerSystemEvent> withNoLoss(History history, IntervalRange range, List<Region> regions) {
        return entered(history, range, regions).filter(PowerSystemEvent::isNil);
    }

    private static Stream<PowerSystemEvent> entered(History history, IntervalRange range, List<Region> regions) {
        return entries(history, range).isEmpty()
                ? Stream.empty()
                : PowerSystemEvent.onRecord(history, range, regions).stream().filter(PowerSystemEvent::entered);
    }

    private static List<Recorded<TripRecorded>> entries(History history, IntervalRange range) {
        return history.select(
                ConditionEvent.TRIPS.between(
                        range.from().minusMinutes(1), range.to().plusMinutes(1)),
                TripRecorded.class);
    }

    /** That nothing was lost in some regions says nothing against a loss that may have been in another. */
    private static boolean isDenied(PowerSystemEvent other, PowerSystemEvent entry) {
        return other.isNil()
                ? Set.copyOf(other.regions()).equals(Set.copyOf(entry.regions()))
                : entry.regions().containsAll(other.regions());
    }

    /** Two entries that name different plant are two trips, although they share a minute and a region. */
    private static boolean isSame(PowerSystemEvent other, PowerSystemEvent entry) {
        return new Scope(other.regions(), List.of()).touchesRegions(entry.regions())
                && (!other.entered()
                        || other.plant().isEmpty()
                        || entry.plant().isEmpty()
                        || other.plant().stream()
                                .map(Text::folded)
                                .anyMatch(
                                        entry.plant().stream().map(Text::folded).toList()::contains));
    }

    private static PowerSystemEvent of(Recorded<TripRecorded> entry, History history) {
        TripRecorded trip = entry.event();
        List<Evidence> evidence = List.of(Evidence.of(entry));
        List<Doubt> disputes = StandingDisputes.doubts(history, evidence.stream());
        List<Doubt> rough = trip.occurredAt() != null || entry.precision() == TimePrecision.EXACT
                ? List.of()
                : List.of(Doubt.about("The time of the trip is known only as " + entry.when() + ".", evidence));
        return new PowerSystemEvent(
                new Qualified<>(trip.time(), rough).with(disputes),
                trip.regions(),
                false,
                trip.plant(),
                Qualified.exact(trip.loadMw()).withIfKnown(disputes),
                Qualified.exact(trip.generationMw()).withIfKnown(disputes),
                trip.losses().isEmpty()
                        ? List.of()
                        : List.of(trip.losses() + " ("
                                + Objects.requireNonNullElse(entry.provenance().source(), "entry #" + entry.position())
                                + ")"),
                null,
                List.of(),
                evidence,
                null,
                Stream.ofNullable(trip.restoredAt())
                        .map(time -> new PowerSystemEvent.Return(
                                new Qualified<>(time, disputes), null, trip.plant(), List.of(), evidence))
                        .toList(),
                true);
    }

    /** An entry's trip as it joins another. One which says that nothing was lost adds no region. */
    private static PowerSystemEvent comparedWith(PowerSystemEvent other, PowerSystemEvent entry) {
        return new PowerSystemEvent(
                entry.at(),
                entry.isNil() ? other.regions() : entry.regions(),
                entry.nonCredible(),
                entry.plant(),
                figure("load", PowerSystemEvent::loadLostMw, other, entry),
                figure("generation", PowerSystemEvent::generationLostMw, other, entry),
                entry.losses(),
                entry.islands(),
                entry.falls(),
                entry.evidence(),
                entry.place(),
                entry.returns(),
                entry.entered());
    }

    private static Qualified<BigDecimal> figure(
            String what,
            Function<PowerSystemEvent, Qualified<BigDecimal>> field,
            PowerSystemEvent other,
            PowerSystemEvent entry) {
        Qualified<BigDecimal> earlier = field.apply(other);
        Qualified<BigDecimal> own = field.apply(entry);
        if (!own.isKnown() || !earlier.isKnown()) {
            return own;
        }
        return new Qualified<>(own.get(), earlier.disputes())
                .with(
                        earlier.get().compareTo(own.get()) == 0
                                ? List.of()
                                : List.of(Doubt.disputed(
                                        DISAGREE + what + " lost in " + Text.list(other.regions()) + " at "
                                                + MarketTime.plain(other.time()) + ": "
                                                + earlier.undisputed().text(StatedAmount::megawatts) + " or "
                                                + StatedAmount.megawatts(own.get()) + ".",
                                        Evidence.merged(other.evidence(), entry.evidence()))))
                .with(own.doubts());
    }
}
