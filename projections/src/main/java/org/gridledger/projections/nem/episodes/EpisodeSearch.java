package org.gridledger.projections.nem.episodes;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.summaries.RecordedMonths;

/** The episodes that overlap a range, each of them whole, so that none depends on the range that was asked about. */
final class EpisodeSearch {
    /** Two signals are never linked across more than a day, so this much quiet on each side shows that an episode is whole. */
    private static final long MARGIN_SECONDS = 36 * Sighting.HOUR;

    final Sightings sightings;

    /** The most significant first. */
    final List<SightingGroup> groups;

    private final History history;

    private EpisodeSearch(History history, Sightings sightings, List<SightingGroup> groups) {
        this.history = history;
        this.sightings = sightings;
        this.groups = groups;
    }

    static EpisodeSearch of(History history, IntervalRange range) {
        long start = range.from().toEpochSecond();
        long end = range.to().toEpochSecond();
        List<IntervalRange> all = RecordedMonths.parts(history);
        List<IntervalRange> read = near(all, start, end);
        while (true) {
            Sightings sightings = new Sightings(history, read);
            List<SightingGroup> groups = SightingJoiner.join(sightings.all);
            groups.removeIf(group -> !group.overlaps(start, end));
            long first = start;
            long last = end;
            for (SightingGroup group : groups) {
                first = Math.min(first, group.from);
                last = Math.max(last, group.to);
            }
            Set<IntervalRange> needed = new HashSet<>(read);
            if (!needed.addAll(near(all, first, last))) {
                return new EpisodeSearch(history, sightings, groups);
            }
            read = all.stream().filter(needed::contains).toList();
        }
    }

    private static List<IntervalRange> near(List<IntervalRange> parts, long start, long end) {
        return parts.stream()
                .filter(part -> part.from().toEpochSecond() < end + MARGIN_SECONDS
                        && part.to().toEpochSecond() > start - MARGIN_SECONDS)
                .toList();
    }

    List<Sighting> background(SightingGroup group) {
        return Stream.of(sightings.all, sightings.routine(group.from, group.to))
                .flatMap(some -> SightingJoiner.background(group, some).stream())
                .sorted(Sighting.IN_TIME_ORDER)
                .toList();
    }

    Episode describe(SightingGroup group, List<Recorded<IncidentOpened>> incidents, List<String> matched) {
        List<Sighting> background = background(group);
        IntervalRange range = group.range();
        IdentityHashMap<Sighting, List<Doubt>> doubts = new IdentityHashMap<>();
        group.members.forEach(member -> doubts.put(member, new SignalDoubts(history, sightings).of(member)));
        Function<List<Sighting>, List<Doubt>> doubtsOf = members -> members.stream()
                .flatMap(member -> doubts.getOrDefault(member, List.of()).stream())
                .toList();
        return new Episode(
                group.id().toString(),
                range.from(),
                new Qualified<>(range.to(), group.openEnd()),
                List.copyOf(group.regions),
                EpisodeTitle.of(group, background, history.thresholds(), doubtsOf),
                group.significance,
                Qualified.exact(group.costToLoad())
                        .withIfKnown(doubtsOf.apply(group.members.stream()
                                .filter(member -> member.kind() == SignalKind.PRICE_SPIKE)
                                .toList())),
                new Qualified<>(
                        new SignalWording(history).signals(group.members, background), doubtsOf.apply(group.members)),
                incidents.stream()
                        .map(Recorded::event)
                        .filter(incident -> incident.market() == MarketTime.NEM
                                && incident.window().overlaps(range)
                                && incident.scope().touchesRegions(group.regions))
                        .map(incident -> new Episode.Covering(
                                incident.incident(), incident.title(), coversWhole(incident, group)))
                        .toList(),
                matched);
    }

    private static boolean coversWhole(IncidentOpened incident, SightingGroup group) {
        return incident.window().within(group.range()).count() == group.range().count()
                && (incident.regions().isEmpty() || incident.regions().containsAll(group.regions));
    }
}
