package org.gridledger.log;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.jspecify.annotations.Nullable;

/** The months in which a topic has a tag, in order. A month runs from just after one midnight up to another, as its intervals do. */
public record HeldMonths(String topic) implements LogFunction<List<YearMonth>> {
    /** Every time that is looked at. It starts before the market did, to hold the demo's examples. */
    public static final IntervalRange ALL_TIME =
            IntervalRange.ofDays(LocalDate.of(1998, 1, 1), LocalDate.of(2047, 11, 30));

    @Override
    public List<YearMonth> apply(EventLog log) {
        return within(log, new Topic(topic).during(ALL_TIME));
    }

    /** The months in which a log has something under a tag. Halving the span passes over long gaps in few searches. */
    public static List<YearMonth> within(EventLog log, Tag wanted) {
        YearMonth first =
                YearMonth.from(DispatchInterval.covering(wanted.from()).day());
        long months = first.until(DispatchInterval.covering(wanted.to()).day(), ChronoUnit.MONTHS);
        if (!log.holdsAny(wanted)) {
            return List.of();
        }
        long middle = IntervalRange.ofMonth(first.plusMonths(months / 2)).to().toEpochSecond();
        return months == 0
                ? List.of(first)
                : Stream.of(
                                new Tag(wanted.topic(), wanted.from(), middle),
                                new Tag(wanted.topic(), middle + 1, wanted.to()))
                        .flatMap(half -> within(log, half).stream())
                        .toList();
    }

    /** A range whose missing ends are those of all time. */
    public static IntervalRange between(@Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        return new IntervalRange(
                from != null
                        ? (to == null ? MarketTime.later(ALL_TIME.from(), from) : from)
                        : to == null ? ALL_TIME.from() : MarketTime.earlier(ALL_TIME.from(), to),
                to != null ? to : from == null ? ALL_TIME.to() : MarketTime.later(ALL_TIME.to(), from));
    }
}
