package org.gridledger.projections.nem.summaries;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Amendment;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.TradingFlowsPublished;
import org.gridledger.events.MarketTableEvent.UnsettledPricesPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.jspecify.annotations.Nullable;

/** Says which events a day's summary is made from. Days are counted as {@link LocalDate#toEpochDay} counts. */
public final class DayEvents {
    private static final List<Topic> TOPICS = List.of(
            DispatchEvent.SPOT_PRICES,
            DispatchEvent.PRICES,
            DispatchEvent.REGION_TOTALS,
            DispatchEvent.FLOWS,
            DispatchEvent.CONSTRAINTS,
            MarketTableEvent.TRADING_FLOWS,
            MarketTableEvent.UNSETTLED_PRICES,
            ReviewEvent.TOPIC);

    private DayEvents() {}

    /** The day whose summary reads an event; null if none does. */
    public static @Nullable Long dayOf(Event event) {
        if (event instanceof SpotPricePublished spot) {
            return DaySummary.dayEnding(spot.interval().endSecond());
        } else if (event instanceof DispatchPublished dispatch) {
            boolean isEmpty = dispatch.prices().isEmpty()
                    && dispatch.flows().isEmpty()
                    && dispatch.totals().isEmpty()
                    && dispatch.constraints().isEmpty()
                    && !dispatch.allConstraints()
                    && !dispatch.overConstrained();
            return dispatch.physicalRun() || isEmpty
                    ? null
                    : dispatch.interval().epochDay();
        } else if (event instanceof PricesRevised revised) {
            return revised.interval().epochDay();
        } else if (event instanceof TradingFlowsPublished flows) {
            return DaySummary.dayEnding(flows.interval().endSecond());
        } else if (event instanceof UnsettledPricesPublished unsettled) {
            return unsettled.interval().epochDay();
        } else if (event instanceof MarketTableEvent.CumulativePricesPublished sums) {
            return sums.interval().epochDay();
        }
        return event instanceof PriceRejected rejected ? rejected.interval().epochDay() : null;
    }

    /** The day that an event changes: its own, or for an amendment that of the event at the end of its chain of targets. */
    public static @Nullable Long touchedBy(Recorded<Event> recorded, EventLog log) {
        Recorded<Event> target = recorded;
        while (target != null
                && target.event() instanceof Amendment amendment
                && amendment.target() < target.position()) {
            target = log.get(amendment.target()).orElse(null);
        }
        return target == null ? null : dayOf(target.event());
    }

    /** The events of each day from one to another, both included, whether or not they stand. */
    static SortedMap<Long, List<Recorded<Event>>> between(EventLog log, long firstDay, long lastDay) {
        long from = DaySummary.startOf(LocalDate.ofEpochDay(firstDay)).toEpochSecond() + 1;
        long to = DaySummary.startOf(LocalDate.ofEpochDay(lastDay + 1)).toEpochSecond();
        SortedMap<Long, List<Recorded<Event>>> days = new TreeMap<>();
        Set<Long> seen = new HashSet<>();
        for (Topic topic : TOPICS) {
            for (Recorded<Event> recorded : log.select(new Tag(topic.name(), from, to))) {
                Long day = dayOf(recorded.event());
                if (day != null && seen.add(recorded.position())) {
                    days.computeIfAbsent(day, any -> new ArrayList<>()).add(recorded);
                }
            }
        }
        return days;
    }
}
