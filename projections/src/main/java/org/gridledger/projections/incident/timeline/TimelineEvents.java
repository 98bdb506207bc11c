package org.gridledger.projections.incident.timeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Amendment;
import org.gridledger.events.BiddingEvent;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.RatingEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;

/** Chooses an incident's events: those that name it, the market's facts in its window and scope, and their sequels. */
public final class TimelineEvents {
    private TimelineEvents() {}

    /** The events in time order, superseded ones included. */
    public static List<Recorded<?>> of(History history, IncidentOpened incident) {
        Deque<Recorded<?>> found = new ArrayDeque<>(history.selectWithSuperseded(Tag.incident(incident.incident())));
        history.selectWithSuperseded(Topic.TIMELINE.between(incident.from(), incident.to())).stream()
                .filter(fact -> MarketTime.keeping(fact.at()) == incident.market())
                .filter(fact -> fact.event().concerns(incident.scope()) && !endsAsWindowOpens(fact.event(), incident))
                .forEach(found::add);
        found.addAll(amendedMarketData(history, incident));
        Map<Long, Recorded<?>> events = new HashMap<>();
        while (!found.isEmpty()) {
            Recorded<?> next = found.remove();
            if (events.put(next.position(), next) == null) {
                found.addAll(history.amendments().of(next.position()));
                if (next.event() instanceof NoticeIssued notice) {
                    found.addAll(endings(history, notice.notice()));
                }
            }
        }
        return events.values().stream().sorted(Recorded.IN_TIME_ORDER).toList();
    }

    /** Routine market data stays off a timeline until someone disputes, corrects or retracts it. */
    private static List<Recorded<Event>> amendedMarketData(History history, IncidentOpened incident) {
        List<Recorded<Event>> amended = new ArrayList<>();
        for (Recorded<Amendment> amendment :
                Recorded.only(Amendment.class, history.selectWithSuperseded(Amendment.TOPIC.all()))) {
            amended.addAll(
                    history.read(amendment.event().target(), amendment.event().target()));
            if (amendment.event() instanceof Amendment.Corrected) {
                amended.addAll(history.read(amendment.position() + 1, amendment.position() + 1));
            }
        }
        amended.removeIf(recorded -> !isMarketDataOf(incident, recorded.event()));
        return amended;
    }

    private static boolean isMarketDataOf(IncidentOpened incident, Event event) {
        boolean marketData = event instanceof DispatchEvent
                || event instanceof MarketTableEvent
                || event instanceof BiddingEvent
                || event instanceof RatingEvent;
        return marketData
                && incident.market() == MarketTime.NEM
                && (event instanceof DispatchEvent || event.concerns(incident.scope()))
                && event.tags().stream()
                        .anyMatch(tag -> tag.overlaps(new Topic(tag.topic()).during(incident.window())));
    }

    /** The interval that ends at the window's start is not one of the window's. */
    private static boolean endsAsWindowOpens(Event event, IncidentOpened incident) {
        return (event instanceof ReviewEvent.Step step && !incident.window().contains(step.interval()))
                || (event instanceof DispatchPublished dispatch
                        && !incident.window().contains(dispatch.interval()));
    }

    private static List<Recorded<NoticeIssued>> endings(History history, String notice) {
        return history.select(NoticeIssued.referringTo(notice), NoticeIssued.class).stream()
                .filter(later -> later.event().cancels().contains(notice)
                        || later.event().retracts().contains(notice))
                .toList();
    }
}
