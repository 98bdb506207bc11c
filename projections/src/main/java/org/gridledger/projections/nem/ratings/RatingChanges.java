package org.gridledger.projections.nem.ratings;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.RatingEvent;
import org.gridledger.events.RatingEvent.LineRated;
import org.gridledger.events.RatingEvent.RatingLimitStated;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.QueryWindow;
import org.jspecify.annotations.Nullable;

/** Reads the changes in line ratings. Of two readings for one time, the later entry stands. */
public final class RatingChanges {
    /** A reading is usually minutes after the one before, so that one is sought close by first. */
    private static final List<Duration> SEARCHES =
            List.of(Duration.ofHours(1), Duration.ofDays(2), Duration.ofSeconds(Tag.FOREVER));

    private RatingChanges() {}

    public static List<Finding> findings(History history, QueryWindow window) {
        return window.range().parts().stream()
                .flatMap(part -> changes(history, part, window.scope()).stream())
                .flatMap(change -> change.tooFast().stream())
                .toList();
    }

    /** The changes whose later reading is after the range's start and no later than its end, in time order. */
    public static List<RatingChange> changes(History history, IntervalRange range, Scope scope) {
        Map<Topic, SortedMap<OffsetDateTime, Recorded<LineRated>>> lines = new LinkedHashMap<>();
        for (Recorded<LineRated> reading : history.select(RatingEvent.RATINGS.during(range), LineRated.class)) {
            lines.computeIfAbsent(
                            LineRated.topicOf(reading.event().line()),
                            any -> new TreeMap<>(OffsetDateTime.timeLineOrder()))
                    .put(reading.at(), reading);
        }
        return lines.values().stream()
                .flatMap(readings -> changesIn(history, List.copyOf(readings.values())).stream())
                .filter(change ->
                        scope.touchesRegions(Stream.ofNullable(change.region()).toList()))
                .sorted(Comparator.comparing(RatingChange::at).thenComparing(RatingChange::line))
                .toList();
    }

    private static List<RatingChange> changesIn(History history, List<Recorded<LineRated>> readings) {
        List<Recorded<RatingLimitStated>> limits =
                history.select(RatingLimitStated.tagOf(readings.get(0).event().line()), RatingLimitStated.class);
        List<RatingChange> changes = new ArrayList<>();
        Recorded<LineRated> before = readingBefore(history, readings.get(0).event());
        for (Recorded<LineRated> reading : readings) {
            if (before != null
                    && before.event().ratingMva().compareTo(reading.event().ratingMva()) != 0) {
                changes.add(change(before, reading, limitBetween(limits, before.at(), reading.at())));
            }
            before = reading;
        }
        return changes;
    }

    /** The loosest limit in force at any time between two readings; none, if part of that time had none. */
    private static Optional<Recorded<RatingLimitStated>> limitBetween(
            List<Recorded<RatingLimitStated>> limits, OffsetDateTime from, OffsetDateTime to) {
        return limits.stream()
                .filter(limit -> !limit.at().isAfter(from))
                .reduce((earlier, later) -> later)
                .flatMap(first -> Stream.concat(
                                Stream.of(first),
                                limits.stream()
                                        .filter(limit -> limit.at().isAfter(from)
                                                && limit.at().isBefore(to)))
                        .max(Comparator.comparing(limit -> limit.event().mvaPerMinute())));
    }

    private static RatingChange change(
            Recorded<LineRated> before, Recorded<LineRated> after, Optional<Recorded<RatingLimitStated>> limit) {
        List<Recorded<?>> sources = new ArrayList<>(List.of(before, after));
        limit.ifPresent(sources::add);
        LineRated now = after.event();
        return new RatingChange(
                now.line(),
                now.region(),
                before.at(),
                now.at(),
                before.event().ratingMva(),
                now.ratingMva(),
                limit.map(stated -> stated.event().mvaPerMinute()).orElse(null),
                Evidence.of(sources));
    }

    private static @Nullable Recorded<LineRated> readingBefore(History history, LineRated reading) {
        long last = reading.at().toEpochSecond() - 1;
        for (Duration search : SEARCHES) {
            Tag earlier = new Tag(LineRated.topicOf(reading.line()).name(), last - search.toSeconds(), last);
            List<Recorded<LineRated>> found = history.select(earlier, LineRated.class);
            if (!found.isEmpty()) {
                return found.get(found.size() - 1);
            }
        }
        return null;
    }
}
