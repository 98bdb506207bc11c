package org.gridledger.projections.nem.conditions;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.jspecify.annotations.Nullable;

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
        Map<Boolean, List<Recorded<TripRecorded>>> byIsNil = entries(history, range).stream()
                .collect(Collectors.partitioningBy(
                        entry -> of(entry, null, history).isNil()));
        for (boolean nil : List.of(false, true)) {
            for (Recorded<TripRecorded> entry : byIsNil.getOrDefault(nil, List.of())) {
                List<Integer> near = inMinute.apply(entry.event().time());
                Integer same = near.stream()
                        .filter(index -> nil
                                ? isDenied(events.get(index), entry.event())
                                : isSame(events.get(index), entry.event()))
                        .findFirst()
                        .orElse(null);
                if (same == null) {
                    near.add(events.size());
                    events.add(of(entry, null, history));
                } else {
                    events.set(same, events.get(same).updatedBy(of(entry, events.get(same), history)));
                }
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
    private static boolean isDenied(PowerSystemEvent other, TripRecorded entry) {
        return other.isNil()
                ? Set.copyOf(other.regions()).equals(Set.copyOf(entry.regions()))
                : entry.regions().containsAll(other.regions());
    }

    /** Two entries that name different plant are two trips, although they share a minute and a region. */
    private static boolean isSame(PowerSystemEvent other, TripRecorded entry) {
        return new Scope(other.regions(), List.of()).touchesRegions(entry.regions())
                && (!other.entered()
                        || other.plant().isEmpty()
                        || entry.plant().isEmpty()
                        || other.plant().stream()
                                .map(Text::folded)
                                .anyMatch(
                                        entry.plant().stream().map(Text::folded).toList()::contains));
    }

    private static PowerSystemEvent of(
            Recorded<TripRecorded> entry, @Nullable PowerSystemEvent other, History history) {
        TripRecorded trip = entry.event();
        List<Evidence> evidence = List.of(Evidence.of(entry));
        List<Doubt> disputes = StandingDisputes.doubts(history, evidence.stream());
        List<Doubt> rough = trip.occurredAt() != null || entry.precision() == TimePrecision.EXACT
                ? List.of()
                : List.of(Doubt.about("The time of the trip is known only as " + entry.when() + ".", evidence));
        return new PowerSystemEvent(
                new Qualified<>(trip.time(), rough).with(disputes),
                other != null && of(entry, null, history).isNil() ? other.regions() : trip.regions(),
                false,
                trip.plant(),
                figure("load", trip.loadMw(), other, PowerSystemEvent::loadLostMw, evidence)
                        .withIfKnown(disputes),
                figure("generation", trip.generationMw(), other, PowerSystemEvent::generationLostMw, evidence)
                        .withIfKnown(disputes),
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

    private static Qualified<BigDecimal> figure(
            String what,
            @Nullable BigDecimal mw,
            @Nullable PowerSystemEvent other,
            Function<PowerSystemEvent, Qualified<BigDecimal>> field,
            List<Evidence> evidence) {
        if (mw == null || other == null || !field.apply(other).isKnown()) {
            return Qualified.exact(mw);
        }
        Qualified<BigDecimal> earlier = field.apply(other);
        return new Qualified<>(mw, earlier.disputes())
                .with(
                        earlier.get().compareTo(mw) == 0
                                ? List.of()
                                : List.of(Doubt.disputed(
                                        DISAGREE + what + " lost in " + Text.list(other.regions()) + " at "
                                                + MarketTime.plain(other.time()) + ": "
                                                + earlier.undisputed().text(StatedAmount::megawatts) + " or "
                                                + StatedAmount.megawatts(mw) + ".",
                                        Evidence.merged(other.evidence(), evidence))));
    }
}
