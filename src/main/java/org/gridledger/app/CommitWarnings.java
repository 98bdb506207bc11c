package org.gridledger.app;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridledger.events.Amendment;
import org.gridledger.events.Amendments;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;
import org.gridledger.projections.RivalEntries;
import org.gridledger.projections.incident.findings.OrphanedEntries;

/** What an author should hear about the entries just made: those that they strand, and those that they contradict. */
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
        for (Tag tag : mayHaveRivals) {
            RivalEntries.among(history.select(tag, Event.class)).stream()
                    .filter(finding -> finding.evidence().stream().anyMatch(cited -> cited.position() > before))
                    .forEach(rivals -> warnings.add(rivals.message()));
        }
        entries.forEach(entry -> warnings.addAll(EntryCheck.ofNarrative(entry, log)));
        return List.copyOf(warnings);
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
