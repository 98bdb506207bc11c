package org.gridledger.projections.nem.episodes;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.log.HeldMonths;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

@Doc("Find what deserves a look: price spikes, security events and the like, most significant first.")
public record EpisodesQuery(
        @Doc("The start of the range; the ledger's first day, if left out.") @Nullable
        OffsetDateTime from,

        @Doc("The end of the range; the ledger's last day, if left out.") @Nullable
        OffsetDateTime to,

        @Doc("Only episodes in these regions.") @Nullable List<Region> regions,

        @Doc("Only episodes with a signal of these kinds.") @Nullable
        List<SignalKind> kinds,

        @Doc("How many to list; 20, if left out.") @Nullable Integer limit)
        implements Query<EpisodesView> {
    private static final int DEFAULT_LIMIT = 20;

    public EpisodesQuery {
        BadInput.unless(limit == null || limit >= 1, "limit: it must be 1 or more.");
    }

    @Override
    public EpisodesView answer(History history) {
        IntervalRange asked = HeldMonths.between(from, to);
        List<Region> wantedRegions = regions == null ? List.of() : regions;
        List<SignalKind> wantedKinds = kinds == null ? List.of() : kinds;
        EpisodeSearch search = EpisodeSearch.of(history, asked);
        Scope scope = new Scope(wantedRegions, List.of());
        List<SightingGroup> groups = search.groups.stream()
                .filter(group -> scope.touchesRegions(group.regions)
                        && (wantedKinds.isEmpty()
                                || !ofKinds(search, group, wantedKinds).isEmpty()))
                .toList();
        EpisodeCalendar calendar = new EpisodeCalendar(search.sightings, groups, asked, wantedRegions);
        IntervalRange range = calendar.range(from, to);
        List<Recorded<IncidentOpened>> incidents = history.incidents();
        return new EpisodesView(
                history.position(),
                range == null ? from : range.from(),
                range == null ? to : range.to(),
                wantedRegions,
                wantedKinds,
                groups.size(),
                new Qualified<>(
                        groups.stream()
                                .limit(limit == null ? DEFAULT_LIMIT : limit)
                                .map(group -> search.describe(
                                        group, incidents, matched(history, search, group, wantedRegions, wantedKinds)))
                                .toList(),
                        search.sightings
                                .unread()
                                .on(asked, wantedRegions, Sightings.TOPICS)
                                .mayAddMore()),
                calendar.gaps(range),
                calendar.days());
    }

    /** A routine signal is never an episode's own, so asking for one finds the episodes that have it as background. */
    private static List<Sighting> ofKinds(EpisodeSearch search, SightingGroup group, List<SignalKind> kinds) {
        return Stream.concat(
                        group.members.stream()
                                .filter(member -> kinds.contains(member.kind())
                                        || (kinds.contains(SignalKind.UNIT_TRIP)
                                                && member.source() instanceof Sighting.OfTrip of
                                                && !of.event().falls().isEmpty())),
                        kinds.stream().noneMatch(SignalKind::isRoutine)
                                ? Stream.empty()
                                : search.background(group).stream()
                                        .filter(other -> other.kind().isRoutine() && kinds.contains(other.kind())))
                .toList();
    }

    /** A title has room only for the weightiest signals, so it may not show why its episode passed a filter. */
    private static List<String> matched(
            History history, EpisodeSearch search, SightingGroup group, List<Region> regions, List<SignalKind> kinds) {
        if (regions.isEmpty() && kinds.isEmpty()) {
            return List.of();
        }
        List<Sighting> ofKinds = ofKinds(search, group, kinds);
        List<Sighting> ofBoth =
                ofKinds.stream().filter(each -> each.touches(regions)).toList();
        Stream<List<Sighting>> candidates = Stream.concat(
                Stream.of(ofBoth.isEmpty() ? ofKinds : ofBoth),
                regions.stream()
                        .map(region -> group.members.stream()
                                .filter(member -> member.regions().contains(region))
                                .toList()));
        return Stream.concat(
                        candidates
                                .flatMap(some -> new SignalWording(history)
                                        .signals(some, List.of()).stream().limit(1))
                                .map(Episode.Signal::message)
                                .distinct(),
                        regions.isEmpty() || !group.regions.isEmpty()
                                ? Stream.empty()
                                : Stream.of("It names no region, so it may be in any."))
                .toList();
    }
}
