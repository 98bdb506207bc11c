package org.gridledger.projections.incident.findings;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.ClaimTotalsAgreed;
import org.gridledger.events.CompensationEvent.ClaimTotalsRevised;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageReported;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsAccepted;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsEstimated;
import org.gridledger.events.FacilityOutageEvent.OutageLimitsReplaced;
import org.gridledger.events.FacilityOutageEvent.ParticipantNotified;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.events.Tag;
import org.gridledger.log.OpenViolations;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.timeline.TimelineEvents;

/**
 * Entries that a correction or a retraction has left without the entry that they depend on, such as the clearing of a
 * violation whose flagging was retracted. Only a mend can strand an entry, so only the neighbours of mended ones are read.
 */
public final class OrphanedEntries implements FindingRule {
    private record Orphan(Recorded<?> entry, String lacks) {}

    @Override
    public boolean appliesIn(MarketTime market) {
        return true;
    }

    /** An incident whose opening was retracted has no findings of its own, so its entries are named in those that overlap it. */
    @Override
    public List<Finding> findings(History history, IncidentOpened incident) {
        if (history.log().select(Amendment.TOPIC.all()).isEmpty()) {
            return List.of();
        }
        Stream<Recorded<IncidentOpened>> overlapping =
                Recorded.only(IncidentOpened.class, history.amended().select(IncidentEvent.OPENINGS.all())).stream()
                        .filter(opened -> opened.event().sharesRegionWith(incident)
                                && opened.event().window().overlaps(incident.window())
                                && history.isKnown(opened));
        return after(
                history,
                Stream.concat(
                                TimelineEvents.of(history, incident).stream()
                                        .filter(entry -> !isAnothersSecurityEntry(entry, incident)),
                                overlapping)
                        .filter(recorded -> !history.amendments().stands(recorded))
                        .toList());
    }

    /** Violations and plans are named within one incident, so what they strand is that incident's to mend. */
    private static boolean isAnothersSecurityEntry(Recorded<?> entry, IncidentOpened incident) {
        return entry.event() instanceof SecurityEvent security
                && !security.incident().equals(incident.incident());
    }

    /** What is stranded now that some events no longer stand, or stand again. */
    public static List<Finding> after(History history, List<? extends Recorded<?>> mended) {
        Map<String, List<Recorded<?>>> byStream = new LinkedHashMap<>();
        for (Recorded<?> recorded : mended) {
            String stream = recorded.event().stream();
            if (stream != null
                    && !(recorded.event() instanceof Amendment)
                    && (!(recorded.event() instanceof IncidentEvent) || recorded.event() instanceof IncidentOpened)) {
                byStream.computeIfAbsent(stream, any -> new ArrayList<>()).add(recorded);
            }
        }
        List<Finding> findings = new ArrayList<>();
        byStream.forEach((stream, causes) -> orphans(
                        history, causes.get(0).event(), history.select(Tag.stream(stream), Event.class))
                .forEach(orphan -> findings.add(finding(history, orphan, causes))));
        return findings;
    }

    private static Finding finding(History history, Orphan orphan, List<Recorded<?>> mended) {
        Recorded<?> entry = orphan.entry();
        Stream<Recorded<?>> mends = mended.stream().flatMap(cause -> history.amendments().supersededBy(cause).stream());
        return new Finding(
                "orphaned-entry",
                "Entry #" + entry.position() + " of " + entry.when() + ", \""
                        + entry.event().describe() + "\", is orphaned: " + orphan.lacks()
                        + ". Correct or retract it too, or record what it depends on.",
                Evidence.of(Stream.concat(Stream.of(entry), mends).toList()));
    }

    private static List<Orphan> orphans(History history, Event mended, List<Recorded<Event>> stream) {
        if (mended instanceof IncidentOpened opened) {
            return history.findIncident(opened.incident()).isPresent()
                    ? List.of()
                    : all(
                            history.select(Tag.incident(opened.incident()), Event.class).stream()
                                    .filter(entry -> !(entry.event() instanceof Amendment)),
                            "its incident, " + opened.incident() + ", is no longer open");
        }
        if (mended instanceof SecurityEvent) {
            return ofSecurity(Recorded.only(SecurityEvent.class, stream));
        }
        if (mended instanceof CompensationEvent.Step step) {
            return ofClaim(stream, history.select(CompensationEvent.workingOf(step.claim()), Event.class));
        }
        if (mended instanceof ConstraintEvent.OfSet) {
            return all(
                    entered(ConstraintRevoked.class, stream)
                            .filter(revoked ->
                                    stream.stream().noneMatch(other -> isInvokedBy(other.event(), revoked.at()))),
                    "the set had not been invoked by then");
        }
        if (mended instanceof ReviewEvent.Step) {
            boolean flagged =
                    stream.stream().anyMatch(step -> step.event() instanceof ReviewTriggered || step.isImportedFact());
            return flagged
                    ? List.of()
                    : all(stream.stream(), "nothing else shows that the interval was subject to review");
        }
        return mended instanceof FacilityOutageEvent ? ofFacilityOutage(stream) : List.of();
    }

    private static List<Orphan> ofSecurity(List<Recorded<SecurityEvent>> entries) {
        List<Orphan> orphans = new ArrayList<>();
        new OpenViolations()
                .takeAll(
                        entries,
                        Recorded::event,
                        entry -> orphans.add(new Orphan(
                                entry,
                                entry.event() instanceof ViolationFlagged
                                        ? "the earlier violation of that name has not been cleared"
                                        : entry.event() instanceof PlanWithdrawn
                                                ? "no such plan is agreed at that time"
                                                : "no such violation is open at that time")));
        return orphans;
    }

    private static List<Orphan> ofClaim(List<Recorded<Event>> steps, List<Recorded<Event>> working) {
        if (Recorded.only(ClaimLodged.class, steps).isEmpty()) {
            return all(Stream.concat(steps.stream(), working.stream()), "its claim is no longer lodged");
        }
        return Stream.of(
                        without(
                                ClaimTotalsRevised.class,
                                ClaimTotalsAgreed.class,
                                steps,
                                "no totals had been agreed by then"),
                        without(
                                CompensationAwarded.class,
                                ClaimLodged.class,
                                steps,
                                "the claim had not been lodged by then"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Orphan> ofFacilityOutage(List<Recorded<Event>> steps) {
        List<Orphan> unreported = without(
                FacilityOutageEvent.class,
                FacilityOutageReported.class,
                steps,
                "the outage had not been reported by then");
        String unestimated = "the participant had given no estimates by then";
        List<Recorded<Event>> onReplacement = steps.stream()
                .filter(step -> !(step.event() instanceof ParticipantNotified told)
                        || told.of() == FacilityOutageEvent.Subject.REPLACEMENT)
                .toList();
        return !unreported.isEmpty()
                ? unreported
                : Stream.of(
                                without(OutageLimitsAccepted.class, OutageLimitsEstimated.class, steps, unestimated),
                                without(OutageLimitsReplaced.class, OutageLimitsEstimated.class, steps, unestimated),
                                without(
                                        ParticipantNotified.class,
                                        OutageLimitsReplaced.class,
                                        onReplacement,
                                        "no value had been replaced by then"))
                        .flatMap(List::stream)
                        .toList();
    }

    /** The entries of one kind that have none of another kind at or before their time. */
    private static List<Orphan> without(
            Class<? extends Event> kind, Class<? extends Event> needed, List<Recorded<Event>> steps, String lacks) {
        Optional<OffsetDateTime> first =
                Recorded.only(needed, steps).stream().map(Recorded::at).findFirst();
        return all(
                entered(kind, steps).filter(step -> first.isEmpty() || step.at().isBefore(first.get())), lacks);
    }

    private static boolean isInvokedBy(Event event, OffsetDateTime time) {
        DispatchInterval first = event instanceof ConstraintInvoked invoked
                ? invoked.firstInterval()
                : event instanceof InvocationPublished row ? row.firstInterval() : null;
        return first != null && (!event.at().isAfter(time) || !first.start().isAfter(time));
    }

    private static <E extends Event> Stream<Recorded<E>> entered(Class<E> kind, List<Recorded<Event>> events) {
        return Recorded.only(kind, events).stream().filter(recorded -> !recorded.isImportedFact());
    }

    private static List<Orphan> all(Stream<? extends Recorded<?>> entries, String lacks) {
        return entries.map(entry -> new Orphan(entry, lacks)).toList();
    }
}
