package org.gridledger.projections.nem.episodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.nem.summaries.UnusualRun;

/** Decides which signals belong together. */
final class SightingJoiner {
    /** Signals in one region belong together if they are no further apart than this. */
    private static final long SAME_REGION_GAP = 3 * Sighting.HOUR;

    /** The same across regions or trading days, and for negative prices, which are common, beside anything else. */
    private static final long CLOSE_GAP = Sighting.HOUR / 2;

    private SightingJoiner() {}

    /** Takes sightings in time order, none of them routine, and gives the episodes with the most significant first. */
    static List<SightingGroup> join(List<Sighting> sightings) {
        List<Sighting> leading = new ArrayList<>();
        List<Sighting> following = new ArrayList<>();
        List<Sighting> lasting = new ArrayList<>();
        for (Sighting sighting : sightings) {
            (sighting.isLasting() ? lasting : sighting.isLeading() ? leading : following).add(sighting);
        }
        List<SightingGroup> groups = connected(leading, SightingJoiner::leadTogether);
        groups.addAll(connected(attach(following, groups), SightingJoiner::followTogether));
        groups.addAll(connected(lasting, SightingJoiner::lastTogether));
        groups.sort(SightingGroup.MOST_SIGNIFICANT_FIRST);
        return groups;
    }

    /** The routine and lasting signals that were in force in an episode's regions while it went on. */
    static List<Sighting> background(SightingGroup group, List<Sighting> sightings) {
        List<Sighting> background = new ArrayList<>();
        for (Sighting sighting : sightings) {
            if (sighting.gapTo(group.from, group.to) <= 0
                    && (sighting.isLasting() || (sighting.kind().isRoutine() && !group.founder.isLasting()))
                    && sighting.touches(group.regions)
                    && !group.members.contains(sighting)) {
                background.add(sighting);
            }
        }
        return background;
    }

    private static boolean leadTogether(Sighting a, Sighting b) {
        long gap = a.gapTo(b.from(), b.to());
        boolean sameDay = a.tradingDay() == b.tradingDay();
        if (a.touches(b.regions())) {
            boolean alike = (a.kind() == SignalKind.NEGATIVE_PRICE) == (b.kind() == SignalKind.NEGATIVE_PRICE);
            return gap <= (sameDay && alike ? SAME_REGION_GAP : CLOSE_GAP)
                    || (sameDay && isReportable(a) && isReportable(b));
        }
        return gap <= CLOSE_GAP
                && a.kind() == b.kind()
                && a.run() != null
                && areNeighbours(a.regions().get(0), b.regions().get(0));
    }

    /** One that names no region joins only its like, so that it cannot link two regions' episodes. */
    private static boolean followTogether(Sighting a, Sighting b) {
        return a.regions().isEmpty() == b.regions().isEmpty()
                && (a.touches(b.regions()) || (areFcasSpikes(a, b) && a.gapTo(b.from(), b.to()) < 0))
                && a.gapTo(b.from(), b.to()) <= CLOSE_GAP
                && a.tradingDay() == b.tradingDay();
    }

    private static boolean lastTogether(Sighting a, Sighting b) {
        return a.kind() == b.kind()
                && a.gapTo(b.from(), b.to()) <= 0
                && (a.isLeading() ? b.isLeading() : a.regions().equals(b.regions()) || areFcasSpikes(a, b));
    }

    /** A region's spikes past the regulator's mark on one trading day are one episode. */
    private static boolean isReportable(Sighting sighting) {
        UnusualRun run = sighting.run();
        return run != null && run.reachedReportedPrice();
    }

    /** Most ancillary services are bought for many regions at once, so their prices spike together. */
    private static boolean areFcasSpikes(Sighting a, Sighting b) {
        return a.kind() == SignalKind.FCAS_SPIKE && b.kind() == SignalKind.FCAS_SPIKE;
    }

    private static boolean areNeighbours(Region a, Region b) {
        for (Interconnector link : Interconnector.values()) {
            if ((link.from() == a && link.to() == b) || (link.from() == b && link.to() == a)) {
                return true;
            }
        }
        // Until July 2008 the Snowy region lay between these two.
        return (a == Region.SNOWY1 || b == Region.SNOWY1)
                && Stream.of(a, b).anyMatch(Set.of(Region.NSW1, Region.VIC1)::contains);
    }

    /** Adds each sighting to the most significant episode that it is close to, and gives back those that are close to none. */
    private static List<Sighting> attach(List<Sighting> following, List<SightingGroup> groups) {
        if (following.isEmpty()) {
            return following;
        }
        Map<Long, List<SightingGroup>> byDay = new HashMap<>();
        for (SightingGroup group : groups) {
            for (long day = group.from / (24 * Sighting.HOUR) - 1; day <= group.to / (24 * Sighting.HOUR) + 1; day++) {
                byDay.computeIfAbsent(day, any -> new ArrayList<>()).add(group);
            }
        }
        List<Sighting> alone = new ArrayList<>();
        List<Map.Entry<SightingGroup, Sighting>> chosen = new ArrayList<>();
        for (Sighting sighting : following) {
            long gap = sighting.kind() == SignalKind.INTERVENTION ? SAME_REGION_GAP : CLOSE_GAP;
            byDay.getOrDefault(sighting.from() / (24 * Sighting.HOUR), List.of()).stream()
                    .filter(group -> sighting.touches(group.regions) && sighting.gapTo(group.from, group.to) <= gap)
                    .min(SightingGroup.MOST_SIGNIFICANT_FIRST)
                    .ifPresentOrElse(group -> chosen.add(Map.entry(group, sighting)), () -> alone.add(sighting));
        }
        // Added only now, so that one of them cannot stretch an episode to reach the next.
        chosen.forEach(choice -> choice.getKey().add(choice.getValue()));
        return alone;
    }

    /** The sets of sightings that are linked, directly or through others. None is linked to one that starts a day after it ends. */
    private static List<SightingGroup> connected(List<Sighting> sightings, BiPredicate<Sighting, Sighting> linked) {
        int[] earlier = new int[sightings.size()];
        Arrays.setAll(earlier, index -> index);
        for (int i = 0; i < earlier.length; i++) {
            Sighting sighting = sightings.get(i);
            for (int j = i + 1;
                    j < earlier.length && sightings.get(j).from() < sighting.to() + 24 * Sighting.HOUR;
                    j++) {
                int one = firstOfSet(earlier, i);
                int other = firstOfSet(earlier, j);
                if (one != other && linked.test(sighting, sightings.get(j))) {
                    earlier[Math.max(one, other)] = Math.min(one, other);
                }
            }
        }
        Map<Integer, List<Sighting>> sets = new LinkedHashMap<>();
        for (int i = 0; i < earlier.length; i++) {
            sets.computeIfAbsent(firstOfSet(earlier, i), any -> new ArrayList<>())
                    .add(sightings.get(i));
        }
        List<SightingGroup> groups = new ArrayList<>();
        sets.values().forEach(set -> groups.add(new SightingGroup(set)));
        return groups;
    }

    private static int firstOfSet(int[] earlier, int index) {
        int first = index;
        while (earlier[first] != first) {
            // Shortening the path on the way keeps later searches short.
            earlier[first] = earlier[earlier[first]];
            first = earlier[first];
        }
        return first;
    }
}
