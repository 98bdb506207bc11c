package org.gridledger.projections.nem.falls;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.IntervalRun;
import org.jspecify.annotations.Nullable;

/**
 * What one day's rows about units come to. A day holds the intervals that start in it.
 *
 * @param read for each region, which units and intervals have a reading of output
 * @param unregistered the units with a reading that are not in the registry
 */
public record DayFalls(
        LocalDate day,
        List<UnitFall> falls,
        List<RegionRead> read,
        List<String> unregistered,
        List<UnitConflict> conflicts) {
    public static final List<Topic> TOPICS = Stream.of(
                    BlockTable.UNIT_OUTPUT,
                    BlockTable.UNIT_DISPATCH,
                    BlockTable.ENERGY_OFFERS_USED,
                    BlockTable.ENERGY_OFFERS)
            .map(BlockEvent::topicOf)
            .toList();

    /**
     * The readings of one region's units.
     *
     * @param absent the scheduled generators, wind and solar farms among them, that have no reading all day
     */
    public record RegionRead(Region region, List<String> units, List<String> absent, List<IntervalRun> intervals) {}

    /** Consecutive intervals in which sources disagree about one unit, and what they say in the first. */
    public record UnitConflict(@Nullable Region region, IntervalRun run, Finding first) {}

    /** Those of the days of a range, leaving out any week for which nothing is held. */
    public static Stream<DayFalls> during(History history, IntervalRange range) {
        return range.count() <= 0 || holdsNothing(history, range)
                ? Stream.empty()
                : range.parts().stream()
                        .filter(part -> !holdsNothing(history, part))
                        .flatMap(part -> part.days().stream())
                        .distinct()
                        .map(OfDay::new)
                        .map(day -> history.shared(day, () -> history.resultOf(day)));
    }

    /** Those in a range, about the units of a scope. */
    public static Stream<UnitConflict> conflictsDuring(History history, IntervalRange range, Scope scope) {
        return during(history, range)
                .flatMap(day -> day.conflicts.stream())
                .filter(conflict -> conflict.run.range().overlaps(range) && scope.touchesRegion(conflict.region));
    }

    /** Whether any registered unit has a reading. */
    public boolean hasOutput() {
        return !read.isEmpty();
    }

    private static boolean holdsNothing(History history, IntervalRange range) {
        return TOPICS.stream().noneMatch(topic -> history.log().holdsAny(topic.during(range)));
    }

    public record OfDay(LocalDate day) implements HistoryFunction<DayFalls> {
        @Override
        public DayFalls apply(History history) {
            return new DayFallFinder(history, IntervalRange.ofDay(day)).find();
        }

        @Override
        public Optional<DayFalls> ofNoEvents() {
            return Optional.of(new DayFalls(day, List.of(), List.of(), List.of(), List.of()));
        }
    }
}
