package org.gridledger.projections.nem.episodes;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.summaries.DaySummaries;
import org.gridledger.projections.nem.summaries.DaySummary;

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
        IntervalRange read = widened(start, end, 2 * MARGIN_SECONDS);
        List<DaySummary> days = DaySummaries.during(history, read);
        while (true) {
            Sightings sightings = new Sightings(history, read, days);
            List<SightingGroup> groups = SightingJoiner.join(sightings.all);
            groups.removeIf(group -> !group.overlaps(start, end));
            long first = start;
            long last = end;
            for (SightingGroup group : groups) {
                first = Math.min(first, group.from);
                last = Math.max(last, group.to);
            }
            IntervalRange needed = widened(first, last, MARGIN_SECONDS);
            if (!needed.from().isBefore(read.from()) && !needed.to().isAfter(read.to())) {
                return new EpisodeSearch(history, sightings, groups);
            }
            // Each round reads the notices again, so the part beyond the range grows fourfold.
            IntervalRange wider = widened(
                    Math.min(first - 3 * (start - first), read.from().toEpochSecond()),
                    Math.max(last + 3 * (last - end), read.to().toEpochSecond()),
                    2 * MARGIN_SECONDS);
            days = Stream.of(
                            summaries(
                                    history,
                                    wider.first().epochDay(),
                                    read.first().epochDay() - 1),
                            days,
                            summaries(
                                    history,
                                    read.last().epochDay() + 1,
                                    wider.last().epochDay()))
                    .flatMap(List::stream)
                    .toList();
            read = wider;
        }
    }

    private static List<DaySummary> summaries(History history, long firstDay, long lastDay) {
        return firstDay > lastDay
                ? List.of()
                : DaySummaries.during(
                        history, DaySummary.rangeOf(LocalDate.ofEpochDay(firstDay), LocalDate.ofEpochDay(lastDay)));
    }

    private static IntervalRange widened(long start, long end, long margin) {
        return new IntervalRange(withinAllTime(start - margin), withinAllTime(end + margin));
    }

    private static OffsetDateTime withinAllTime(long second) {
        return MarketTime.earlier(
                DaySummaries.ALL_TIME.to(),
                MarketTime.later(DaySummaries.ALL_TIME.from(), MarketTime.NEM.ofEpochSecond(second)));
    }

    List<Sighting> background(SightingGroup group) {
        return SightingJoiner.background(group, sightings.all);
    }

    Episode describe(SightingGroup group, List<Recorded<IncidentOpened>> incidents) {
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
                range.to(),
                List.copyOf(group.regions),
                EpisodeTitle.of(group, background, history.thresholds(), doubtsOf),
                group.significance,
                Qualified.exact(group.costToLoad())
                        .withIfKnown(doubtsOf.apply(group.members.stream()
                                .filter(member -> member.kind() == SignalKind.PRICE_SPIKE)
                                .toList())),
                new Qualified<>(new SignalWording(history).signals(group, background), doubtsOf.apply(group.members)),
                incidents.stream()
                        .map(Recorded::event)
                        .filter(incident -> incident.market() == MarketTime.NEM
                                && incident.window().overlaps(range)
                                && incident.scope().touchesRegions(group.regions))
                        .map(incident -> new Episode.Covering(
                                incident.incident(), incident.title(), coversWhole(incident, group)))
                        .toList());
    }

    private static boolean coversWhole(IncidentOpened incident, SightingGroup group) {
        return incident.window().within(group.range()).count() == group.range().count()
                && (incident.regions().isEmpty() || incident.regions().containsAll(group.regions));
    }
}
