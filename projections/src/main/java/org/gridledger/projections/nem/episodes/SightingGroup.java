package org.gridledger.projections.nem.episodes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.jspecify.annotations.Nullable;

/** The sightings that make one episode. */
final class SightingGroup {
    /** By class, then by whether it has a price that the regulator reports on, then by cost to load, then by the depth of negative prices, then by length; the earlier of two equals first. */
    static final Comparator<SightingGroup> MOST_SIGNIFICANT_FIRST = (a, b) -> {
        int order = a.significance.compareTo(b.significance);
        order = order != 0 ? order : Boolean.compare(b.hasHighHalfHour, a.hasHighHalfHour);
        order = order != 0 ? order : b.rankingCost.compareTo(a.rankingCost);
        order = order != 0 ? order : b.negativeDepth.compareTo(a.negativeDepth);
        order = order != 0 ? order : Long.compare(b.to - b.from, a.to - a.from);
        return order != 0 ? order : Sighting.IN_TIME_ORDER.compare(a.founder, b.founder);
    };

    /** The first of the sightings that formed it, which gives it its id. */
    final Sighting founder;

    final List<Sighting> members = new ArrayList<>();
    final Set<Region> regions = EnumSet.noneOf(Region.class);
    Significance significance = Significance.MINOR;
    long from = Long.MAX_VALUE;
    long to = Long.MIN_VALUE;

    private boolean hasHighHalfHour;
    private BigDecimal rankingCost = BigDecimal.ZERO;
    private BigDecimal negativeDepth = BigDecimal.ZERO;

    /** Takes its founding sightings in time order. Its regions are theirs. */
    SightingGroup(List<Sighting> founders) {
        founder = founders.get(0);
        for (Sighting sighting : founders) {
            add(sighting);
            regions.addAll(sighting.regions());
        }
    }

    void add(Sighting sighting) {
        members.add(sighting);
        from = Math.min(from, sighting.from());
        to = Math.max(to, sighting.to());
        if (sighting.significance().compareTo(significance) < 0) {
            significance = sighting.significance();
        }
        hasHighHalfHour |= sighting.highHalfHours() > 0;
        UnusualRun run = sighting.run();
        if (run != null && sighting.kind() == SignalKind.PRICE_SPIKE) {
            rankingCost = rankingCost
                    .add(run.hourlyDollars())
                    .add(run.excessWithoutDemand()
                            .multiply(typicalDemandMw(sighting.regions().get(0))));
        } else if (run != null && sighting.kind() == SignalKind.NEGATIVE_PRICE) {
            negativeDepth = negativeDepth.add(run.excessWithoutDemand());
        }
    }

    /** A round figure that stands in for demand that is not held. It orders episodes, and is never part of a stated cost. */
    private static BigDecimal typicalDemandMw(Region region) {
        return BigDecimal.valueOf(
                switch (region) {
                    case NSW1 -> 8000;
                    case QLD1 -> 6000;
                    case VIC1 -> 5000;
                    case SA1 -> 1500;
                    case TAS1 -> 1000;
                    case SNOWY1 -> 50;
                });
    }

    EpisodeId id() {
        return EpisodeId.of(founder);
    }

    /** The whole intervals that it touches. An instant takes the interval that was running. */
    IntervalRange range() {
        DispatchInterval first = DispatchInterval.containing(MarketTime.NEM.ofEpochSecond(from));
        return IntervalRange.of(
                first, DispatchInterval.containing(MarketTime.NEM.ofEpochSecond(Math.max(from, to - 1))));
    }

    /** An episode that ends with a condition whose end is not on record is as long as the record shows, which may be less than it lasted. */
    List<Doubt> openEnd() {
        return members.stream()
                .filter(member -> member.to() == to)
                .flatMap(member -> member.source() instanceof Sighting.OfCondition of
                        ? of.condition().to().doubts().stream()
                        : Stream.empty())
                .filter(doubt -> doubt.kind() == Doubt.Kind.OPEN_ENDED)
                .toList();
    }

    boolean overlaps(long start, long end) {
        return from < end && Math.max(to, from + 1) > start;
    }

    /** The cost to load of its spikes in dollars; null if it has none, or if demand is missing for any of their intervals. */
    @Nullable
    BigDecimal costToLoad() {
        List<UnusualRun> spikes = runs(SignalKind.PRICE_SPIKE);
        return spikes.isEmpty()
                        || spikes.stream()
                                .anyMatch(run -> run.excessWithoutDemand().signum() != 0)
                ? null
                : PeriodTallies.overAnInterval(
                        spikes.stream().map(UnusualRun::hourlyDollars).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    List<UnusualRun> runs(SignalKind kind) {
        return members.stream()
                .filter(member -> member.kind() == kind)
                .map(Sighting::run)
                .filter(Objects::nonNull)
                .toList();
    }
}
