package org.gridledger.projections.incident.timeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.BiddingEvent;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.BlockEvent.RowAmendment;
import org.gridledger.events.CompensationEvent;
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
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.ProcedureGrounds;
import org.gridledger.projections.nem.constraints.ConstraintScope;
import org.gridledger.projections.nem.security.SecurityRecord;

/** Chooses an incident's events: those that name it, the facts in its window and scope, and what was later said of them. */
public final class TimelineEvents {
    private TimelineEvents() {}

    /** The events in time order, superseded ones included. */
    public static List<Recorded<?>> of(History history, IncidentOpened incident) {
        record Timeline(IncidentOpened incident) {}
        return history.shared(new Timeline(incident), () -> gather(history, incident));
    }

    private static List<Recorded<?>> gather(History history, IncidentOpened incident) {
        Deque<Recorded<?>> found = new ArrayDeque<>(history.selectWithSuperseded(Tag.incident(incident.incident())));
        history.selectWithSuperseded(Topic.TIMELINE.between(incident.from(), incident.to())).stream()
                .filter(fact -> MarketTime.keeping(fact.at()) == incident.market())
                .filter(fact -> ConstraintScope.bearsOn(history, incident.scope(), fact)
                        && !endsAsWindowOpens(fact.event(), incident))
                .forEach(found::add);
        found.addAll(awards(history, found));
        found.addAll(amendedMarketData(history, incident));
        found.addAll(amendedRows(history, incident));
        found.addAll(ofOtherIncidents(history, incident));
        Map<Long, Recorded<?>> events = new HashMap<>();
        while (!found.isEmpty()) {
            Recorded<?> next = found.remove();
            if (events.put(next.position(), next) == null) {
                found.addAll(history.amendments().of(next.position()));
                history.amendments()
                        .correctionThatAdded(next.position())
                        .ifPresent(correction -> found.addAll(corrected(history, correction)));
                if (next.event() instanceof NoticeIssued notice) {
                    found.addAll(endings(history, notice.notice()));
                }
            }
        }
        return events.values().stream().sorted(Recorded.IN_TIME_ORDER).toList();
    }

    /** The same, with the peak of each run of extreme spot prices. Finding those reads prices, which few callers need. */
    public static List<Recorded<?>> withSpikes(History history, IncidentOpened incident) {
        List<Recorded<?>> events = of(history, incident);
        return joined(events, SpotSpikes.of(history, incident, events));
    }

    static List<Recorded<?>> joined(List<Recorded<?>> events, Map<Long, SpotSpikes.Peak> peaks) {
        return Stream.<Recorded<?>>concat(
                        events.stream(), peaks.values().stream().map(SpotSpikes.Peak::source))
                .sorted(Recorded.IN_TIME_ORDER)
                .toList();
    }

    /** The entry that a correction replaced, which may be under another name, incident or time than its replacement. */
    private static List<Recorded<Event>> corrected(History history, Recorded<Event> correction) {
        long target = ((Amendment) correction.event()).target();
        return history.read(target, target).stream()
                .map(history.amended()::renamed)
                .toList();
    }

    /** An award names its claim, and need not name the claim's incident. */
    private static List<Recorded<CompensationEvent.CompensationAwarded>> awards(
            History history, Collection<Recorded<?>> entries) {
        return history.standing(Recorded.only(CompensationEvent.ClaimLodged.class, entries)).stream()
                .flatMap(claim -> Recorded.only(
                        CompensationEvent.CompensationAwarded.class,
                        history.selectWithSuperseded(Tag.stream(claim.event().stream())))
                        .stream())
                .toList();
    }

    /** Secure states and declared errors count in every incident that they bear on. */
    private static List<Recorded<?>> ofOtherIncidents(History history, IncidentOpened incident) {
        List<Recorded<?>> entries = new ArrayList<>(new SecurityRecord(history, incident).entriesOfOthers());
        if (incident.market() == MarketTime.NEM) {
            new ProcedureGrounds(history, incident)
                    .declarations().stream()
                            .flatMap(declared -> declared.evidence().stream())
                            .forEach(cited -> history.read(cited.position(), cited.position())
                                    .forEach(read ->
                                            entries.add(history.amended().renamed(read))));
        }
        return entries;
    }

    /** Routine market data stays off a timeline until someone disputes, corrects or retracts it. */
    private static List<Recorded<Event>> amendedMarketData(History history, IncidentOpened incident) {
        List<Recorded<Event>> amended = new ArrayList<>();
        for (Recorded<Amendment> amendment :
                Recorded.only(Amendment.class, history.selectWithSuperseded(Amendment.TOPIC.all()))) {
            history.log().get(amendment.event().target()).ifPresent(amended::add);
            if (amendment.event() instanceof Amendment.Corrected) {
                history.log().get(amendment.position() + 1).ifPresent(amended::add);
            }
        }
        return amended.stream()
                .filter(recorded -> isMarketDataOf(incident, recorded.event()))
                .flatMap(recorded -> history.read(recorded.position(), recorded.position()).stream())
                .toList();
    }

    private static List<Recorded<RowAmendment>> amendedRows(History history, IncidentOpened incident) {
        return Recorded.only(RowAmendment.class, history.selectWithSuperseded(BlockEvent.ROW_AMENDMENTS.all())).stream()
                .filter(amendment -> incident.market() == MarketTime.NEM
                        && BlockTable.intervalIn(amendment.event().row())
                                .filter(incident.window()::contains)
                                .isPresent())
                .toList();
    }

    private static boolean isMarketDataOf(IncidentOpened incident, Event event) {
        boolean marketData = event instanceof BlockPublished
                || event instanceof DispatchEvent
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
