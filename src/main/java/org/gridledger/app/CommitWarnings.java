package org.gridledger.app;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.Amendments;
import org.gridledger.log.EventLog;
import org.gridledger.projections.EntryScopes;
import org.gridledger.projections.History;
import org.gridledger.projections.RivalEntries;
import org.gridledger.projections.incident.findings.IneffectiveEntries;
import org.gridledger.projections.incident.findings.NarrowerEntries;
import org.gridledger.projections.incident.findings.OrphanedEntries;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.text.Text;

/** What an author should hear about the entries just made: those that have no effect, and those that they strand, leave on another scope, or contradict. */
final class CommitWarnings {
    private CommitWarnings() {}

    /** About the events after a position. A narrative with a mistake in it is refused. */
    static List<String> about(EventLog log, long before) {
        History history = new History(log, null);
        List<Recorded<Event>> mended = new ArrayList<>();
        Set<Tag> mayHaveRivals = new LinkedHashSet<>();
        List<Recorded<Event>> entries = log.read(before + 1, log.size());
        for (Recorded<Event> added : entries) {
            if (Amendments.isMend(added.event())) {
                mended.addAll(changedBy(added, log));
            } else if (RivalEntries.canHaveRival(added.event())) {
                mayHaveRivals.add(added.tags().get(0));
            }
        }
        Set<String> warnings = new LinkedHashSet<>();
        if (!mended.isEmpty()) {
            OrphanedEntries.after(
                            history,
                            mended.stream().map(history.amended()::renamed).toList())
                    .forEach(orphan -> warnings.add(orphan.message()));
        }
        Stream.concat(mended.stream(), entries.stream())
                .map(history.amended()::renamed)
                .filter(entry -> entry.event() instanceof IncidentOpened)
                .map(entry -> ((IncidentOpened) entry.event()).incident())
                .distinct()
                .flatMap(incident -> history.findIncident(incident).stream())
                .forEach(opened -> warnings.addAll(aboutScopes(history, opened.event())));
        for (Tag tag : mayHaveRivals) {
            RivalEntries.among(history.select(tag, Event.class)).stream()
                    .filter(finding -> finding.evidence().stream().anyMatch(cited -> cited.position() > before))
                    .forEach(rivals -> warnings.add(rivals.message()));
        }
        Recorded.only(NoticeEvent.NoticeSettled.class, entries)
                .forEach(settled -> warnings.addAll(
                        ReadNotice.stillCounted(history, settled.event().notice())));
        warnings.addAll(IneffectiveEntries.among(history.standing(entries), history));
        entries.forEach(entry -> warnings.addAll(EntryCheck.ofNarrative(entry, log)));
        return List.copyOf(warnings);
    }

    /** The entries that do not cover an incident, and its declarations that still count in regions which it has left. */
    private static List<String> aboutScopes(History history, IncidentOpened incident) {
        List<String> warnings = new ArrayList<>();
        new NarrowerEntries().findings(history, incident).forEach(finding -> warnings.add(finding.message()));
        for (Recorded<SchedulingErrorDeclared> declared : history.select(
                Tag.stream(IncidentEvent.streamOf(incident.incident())), SchedulingErrorDeclared.class)) {
            IncidentOpened scope = EntryScopes.in(history).of(declared, incident);
            if (!incident.regionsOrAll().containsAll(scope.regionsOrAll())) {
                warnings.add("The scheduling error declared in #" + declared.position() + " still counts in "
                        + (scope.regions().isEmpty() ? "all regions" : Text.list(scope.regions()))
                        + ", as it was recorded. If it meant only " + Text.list(incident.regions())
                        + ", use amend-incident with carryEntries.");
            }
        }
        return warnings;
    }

    /** The entries whose standing a mend changes. Retracting a mend changes those that it had changed. */
    private static List<Recorded<Event>> changedBy(Recorded<Event> mend, EventLog log) {
        List<Recorded<Event>> changed = new ArrayList<>();
        Recorded<Event> next = mend;
        while (Amendments.isMend(next.event())) {
            if (next.event() instanceof Amendment.Corrected) {
                log.get(next.position() + 1).ifPresent(changed::add);
            }
            next = log.get(((Amendment) next.event()).target()).orElseThrow();
        }
        changed.add(next);
        return changed;
    }
}
