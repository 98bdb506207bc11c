package org.gridledger.log;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.IntervalRange;

/** The months in which a topic has a tag, in order. A month runs from just after one midnight up to another, as its intervals do. */
public record HeldMonths(String topic) implements LogFunction<List<YearMonth>> {
    /** Every time that is looked at. It starts before the market did, to hold the demo's examples. */
    public static final IntervalRange ALL_TIME =
            IntervalRange.ofDays(LocalDate.of(1998, 1, 1), LocalDate.of(2047, 11, 30));

    @Override
    public List<YearMonth> apply(EventLog log) {
        List<YearMonth> held = new ArrayList<>();
        search(
                log,
                YearMonth.from(ALL_TIME.first().day()),
                YearMonth.from(ALL_TIME.last().day()),
                held);
        return held;
    }

    private void search(EventLog log, YearMonth first, YearMonth last, List<YearMonth> held) {
        if (!log.holdsAny(new Topic(topic).during(IntervalRange.ofDays(first.atDay(1), last.atEndOfMonth())))) {
            return;
        }
        if (first.equals(last)) {
            held.add(first);
        } else {
            YearMonth middle = first.plusMonths(first.until(last, ChronoUnit.MONTHS) / 2);
            search(log, first, middle, held);
            search(log, middle.plusMonths(1), last, held);
        }
    }
}
