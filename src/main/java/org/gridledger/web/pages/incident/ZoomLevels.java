package org.gridledger.web.pages.incident;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;

/** The parts of a range that one click zooms in on: its years, months, weeks, days or hours, whichever are few enough. */
public final class ZoomLevels {
    public record Part(String name, OffsetDateTime from, OffsetDateTime to) {}

    private record Division(
            Duration above, UnaryOperator<OffsetDateTime> floor, TemporalAmount length, String pattern) {}

    private static final List<Division> COARSEST_FIRST = List.of(
            new Division(
                    Duration.ofDays(550), time -> midnight(time).withDayOfYear(1), java.time.Period.ofYears(1), "uuuu"),
            new Division(
                    Duration.ofDays(62),
                    time -> midnight(time).withDayOfMonth(1),
                    java.time.Period.ofMonths(1),
                    "MMM uuuu"),
            new Division(Duration.ofDays(14), ZoomLevels::midnight, Duration.ofDays(7), "'Week of' d MMM"),
            new Division(Duration.ofDays(1), ZoomLevels::midnight, Duration.ofDays(1), "d MMM"),
            new Division(
                    Duration.ofHours(3), time -> time.truncatedTo(ChronoUnit.HOURS), Duration.ofHours(2), "HH:mm"));

    private ZoomLevels() {}

    private static OffsetDateTime midnight(OffsetDateTime time) {
        return time.truncatedTo(ChronoUnit.DAYS);
    }

    static List<Part> of(IntervalRange range) {
        Duration length = Duration.between(range.from(), range.to());
        return COARSEST_FIRST.stream()
                .filter(division -> length.compareTo(division.above()) > 0)
                .limit(1)
                .flatMap(division -> Stream.iterate(
                                division.floor().apply(range.from()),
                                start -> start.isBefore(range.to()),
                                start -> start.plus(division.length()))
                        .map(start -> new Part(
                                DateTimeFormatter.ofPattern(division.pattern(), Locale.US)
                                        .format(start),
                                MarketTime.later(start, range.from()),
                                MarketTime.earlier(start.plus(division.length()), range.to()))))
                .toList();
    }
}
