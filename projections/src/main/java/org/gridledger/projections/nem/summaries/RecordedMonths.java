package org.gridledger.projections.nem.summaries;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.Topic;
import org.gridledger.log.HeldMonths;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.falls.DayFalls;
import org.gridledger.projections.nem.tables.MarketTable;

/** Cuts all time into the months that hold something and the gaps between them, so that a question about decades asks about few parts. */
public final class RecordedMonths {
    private static final List<Topic> OF_MARKET_DATA = Stream.concat(
                    MarketTable.ALL.stream().map(MarketTable::topic).distinct(), Stream.of(ReviewEvent.TOPIC))
            .toList();

    public static final List<Topic> TOPICS = Stream.of(OF_MARKET_DATA, DayFalls.TOPICS, List.of(NoticeEvent.TOPIC))
            .flatMap(List::stream)
            .toList();

    private RecordedMonths() {}

    public static SortedSet<YearMonth> withMarketData(History history) {
        return withAny(history, OF_MARKET_DATA);
    }

    /** Those with market data, rows about units or a notice. */
    public static SortedSet<YearMonth> all(History history) {
        return withAny(history, TOPICS);
    }

    public static SortedSet<YearMonth> withAny(History history, List<Topic> topics) {
        SortedSet<YearMonth> months = new TreeSet<>();
        topics.forEach(topic -> months.addAll(history.monthsWith(topic)));
        return months;
    }

    /** Each recorded month and each gap, in order. */
    public static List<IntervalRange> parts(History history) {
        List<IntervalRange> parts = new ArrayList<>();
        OffsetDateTime done = HeldMonths.ALL_TIME.from();
        for (YearMonth month : all(history)) {
            IntervalRange own = IntervalRange.ofMonth(month);
            parts.add(new IntervalRange(done, own.from()));
            parts.add(own);
            done = own.to();
        }
        parts.add(new IntervalRange(done, HeldMonths.ALL_TIME.to()));
        parts.removeIf(part -> part.count() == 0);
        return parts;
    }

    /** Whether a part is too long to be a month, and so holds no market data. */
    public static boolean isGap(IntervalRange part) {
        return part.count() > 31 * DispatchInterval.PER_DAY;
    }
}
