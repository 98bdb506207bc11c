package org.gridledger.projections.nem.coverage;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.TradingFlowsPublished;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.falls.DayFalls;

/** Finds the first and last interval for which the ledger holds market data or a notice, without reading all between. */
final class LedgerExtent {
    private static final OffsetDateTime MARKET_START = MarketTime.NEM.parse("1998-12-01 00:00");
    private static final int STEP_DAYS = 28;
    private static final List<Topic> TOPICS = List.of(
            DispatchEvent.PRICES,
            DispatchEvent.SPOT_PRICES,
            DispatchEvent.FLOWS,
            DispatchEvent.CONSTRAINTS,
            DispatchEvent.REGION_TOTALS,
            MarketTableEvent.TRADING_FLOWS,
            ReviewEvent.TOPIC,
            NoticeEvent.TOPIC);

    private static final List<Topic> BLOCK_TOPICS = Stream.concat(
                    DayFalls.TOPICS.stream(),
                    Stream.of(BlockTable.REGION_SUPPLY, BlockTable.FORECASTS, BlockTable.PRICE_SETTERS)
                            .map(BlockEvent::topicOf))
            .toList();

    private LedgerExtent() {}

    /** An empty range if it holds none. Data dated after the ledger's last write, or before the market began, is left out. */
    static IntervalRange of(History history, OffsetDateTime lastWritten) {
        OffsetDateTime end = MarketTime.later(MARKET_START, lastWritten.plusDays(1));
        List<IntervalRange> steps = new ArrayList<>();
        for (OffsetDateTime start = MARKET_START; start.isBefore(end); start = start.plusDays(STEP_DAYS)) {
            steps.add(new IntervalRange(start, MarketTime.earlier(end, start.plusDays(STEP_DAYS))));
        }
        Optional<LongSummaryStatistics> first = firstHeld(history, steps);
        if (first.isEmpty()) {
            return new IntervalRange(lastWritten, lastWritten);
        }
        Collections.reverse(steps);
        return IntervalRange.of(
                DispatchInterval.covering(first.get().getMin()),
                DispatchInterval.covering(
                        firstHeld(history, steps).orElseThrow().getMax()));
    }

    /** The times of the data in the first step that has any. */
    private static Optional<LongSummaryStatistics> firstHeld(History history, List<IntervalRange> steps) {
        for (IntervalRange step : steps) {
            LongSummaryStatistics seconds = new LongSummaryStatistics();
            for (Topic topic : BLOCK_TOPICS) {
                // A step's blocks are too many to read, so its first and last days are found by search.
                List<LocalDate> days = !history.log().holdsAny(topic.during(step))
                        ? List.of()
                        : step.days().stream()
                                .filter(day -> history.log().holdsAny(topic.during(IntervalRange.ofDay(day))))
                                .toList();
                for (LocalDate day : days.isEmpty() ? days : List.of(days.get(0), days.get(days.size() - 1))) {
                    Tag wanted = topic.during(IntervalRange.ofDay(day));
                    history.amended().select(wanted).stream()
                            .filter(history::isStanding)
                            .forEach(block -> addSpans(block, wanted, seconds));
                }
            }
            for (Topic topic : TOPICS) {
                Tag wanted = topic.during(step);
                for (Recorded<Event> recorded : history.select(wanted, Event.class)) {
                    addSpans(recorded, wanted, seconds);
                    if (recorded.event() instanceof SpotPricePublished spot) {
                        seconds.accept(spot.interval().start().toEpochSecond() + 1);
                    } else if (recorded.event() instanceof TradingFlowsPublished flows) {
                        seconds.accept(flows.interval().start().toEpochSecond() + 1);
                    }
                }
            }
            if (seconds.getCount() > 0) {
                return Optional.of(seconds);
            }
        }
        return Optional.empty();
    }

    private static void addSpans(Recorded<Event> recorded, Tag wanted, LongSummaryStatistics seconds) {
        recorded.event().tags().stream().filter(wanted::overlaps).forEach(tag -> {
            seconds.accept(Math.max(tag.from(), wanted.from()));
            seconds.accept(Math.min(tag.to(), wanted.to()));
        });
    }
}
