package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.incident.lanes.LanesView.Lane;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionGroup;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.text.Text;

/** The lanes of power system events and conditions. Routine conditions have their own, so that they crowd out none. */
final class ConditionLanes {
    private static final int MAX_PLANT = 2;

    private ConditionLanes() {}

    /** Those that have something to show. */
    static List<Lane> of(History history, Scope scope, ZoomedRange zoom, MarkMerger merger) {
        Map<Boolean, List<Condition>> byRoutine =
                MarketConditions.of(history, zoom.range(), scope.regions()).inForce().stream()
                        .sorted(Comparator.comparing(Condition::kind)
                                .thenComparing(condition -> -Objects.requireNonNullElse(condition.level(), 0)))
                        .collect(Collectors.partitioningBy(
                                condition -> condition.kind().isRoutine()));
        TripsAndFalls trips = TripsAndFalls.during(history, zoom.range(), scope.regions());
        return Stream.of(
                        merger.lane(
                                "Power system events",
                                trips.reported().stream()
                                        .map(ConditionLanes::trip)
                                        .toList()),
                        merger.lane(
                                "Units that fell",
                                trips.notable().stream()
                                        .sorted(UnitFall.OUTPUT_FIRST)
                                        .map(ConditionLanes::fall)
                                        .toList()),
                        merger.lane("Conditions", tracks(byRoutine.getOrDefault(false, List.of()), zoom)),
                        merger.lane("Routine conditions", tracks(byRoutine.getOrDefault(true, List.of()), zoom)))
                .filter(lane -> !lane.tracks().isEmpty())
                .toList();
    }

    private static Track trip(PowerSystemEvent event) {
        String what = event.plant().isEmpty()
                ? event.title()
                : event.plant().size() <= MAX_PLANT
                        ? String.join("; ", event.plant())
                        : event.plant().get(0) + " and "
                                + Text.count(event.plant().size() - 1L, "other");
        return new Track(
                (event.regions().isEmpty() ? "" : Text.list(event.regions()) + ": ")
                        + what
                        + (event.falls().isEmpty() ? "" : "; " + UnitFall.wordsOf(event.falls())),
                List.of(LaneMark.closed(
                        LaneMark.Kind.TRIP,
                        "tripped at " + event.at().text(MarketTime::clock),
                        event.time(),
                        event.time(),
                        event.evidence())));
    }

    private static Track fall(UnitFall fall) {
        return new Track(
                fall.name(),
                List.of(LaneMark.closed(
                        fall.isOfOutput() ? LaneMark.Kind.PROBABLE_TRIP : LaneMark.Kind.WITHDRAWAL,
                        fall.kind().text(Text::plain) + ", " + fall.size().text(UnitFall::megawatts),
                        fall.time(),
                        fall.time(),
                        Stream.concat(
                                        Stream.of(fall.lowerReading()),
                                        fall.evidence().stream()
                                                .filter(cited -> cited.position()
                                                        != fall.lowerReading().position()))
                                .toList())));
    }

    /** A condition that is the same in several regions is drawn once. A track with one mark gives its times in words. */
    private static List<Track> tracks(List<Condition> conditions, ZoomedRange zoom) {
        Map<String, List<Condition>> byName = new LinkedHashMap<>();
        for (ConditionGroup group : ConditionGroup.of(conditions)) {
            byName.computeIfAbsent(group.name(), name -> new ArrayList<>()).add(group.condition());
        }
        return byName.entrySet().stream()
                .map(track -> new Track(
                        track.getKey()
                                + (track.getValue().size() == 1
                                        ? ", " + track.getValue().get(0).period()
                                        : ""),
                        track.getValue().stream()
                                .map(condition -> mark(condition, zoom))
                                .toList()))
                .toList();
    }

    private static LaneMark mark(Condition condition, ZoomedRange zoom) {
        LaneMark.Kind kind = switch (condition.kind()) {
            case MARKET_SUSPENSION, ADMINISTERED_PRICING, SCHEDULING_ERROR -> LaneMark.Kind.PRICING;
            case LOAD_SHEDDING -> LaneMark.Kind.LOAD_SHEDDING;
            case LACK_OF_RESERVE, MINIMUM_SYSTEM_LOAD -> LaneMark.Kind.SHORTFALL;
            case INTERVENTION -> LaneMark.Kind.INTERVENTION;
            case FORECAST_LACK_OF_RESERVE -> LaneMark.Kind.FORECAST;
            case RESIDUE_MANAGEMENT, RECLASSIFICATION, NON_CONFORMANCE -> LaneMark.Kind.IN_FORCE;
        };
        boolean open = !condition.to().isKnown();
        OffsetDateTime to = open ? MarketTime.earlier(condition.until(), zoom.knownTo()) : condition.until();
        return new LaneMark(
                kind,
                new Qualified<>(
                                condition.kind().isRoutine() ? Text.plain(kind) : condition.shortLabel(),
                                condition.from().disputes())
                        .toString(),
                condition.start(),
                MarketTime.later(condition.start(), to),
                open,
                1,
                condition.evidence());
    }
}
