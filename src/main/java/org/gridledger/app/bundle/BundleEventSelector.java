package org.gridledger.app.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.binding.Json;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.ListedEvents;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.projections.View;
import org.gridledger.text.BadInput;

/**
 * The events that an incident's views need. Queries also read what belongs to others, such as every correction in the
 * ledger. Those are left out wherever the views come out the same without them.
 */
final class BundleEventSelector {
    private final String incident;
    private final long position;
    private final SortedMap<String, View> views;
    private final SortedMap<Long, Recorded<Event>> read;
    private final SortedMap<Long, Recorded<Event>> kept;

    BundleEventSelector(String incident, EventLog log) {
        ReadRecordingLog watched = new ReadRecordingLog(log);
        this.incident = incident;
        this.position = log.size();
        this.views = IncidentViews.of(incident, watched);
        this.read = watched.seen();
        this.kept = new TreeMap<>(read);
        Set<Long> cited = cited();
        leaveOut(read.values().stream()
                .filter(recorded -> isOthers(recorded) && !cited.contains(recorded.position()))
                .toList());
        keepAmendmentsOfWhatIsKept();
    }

    SortedMap<String, View> views() {
        return views;
    }

    Collection<Recorded<Event>> events() {
        return kept.values();
    }

    /** The positions of kept events that name another incident. */
    List<Long> ofOtherIncidents() {
        return events().stream()
                .filter(recorded -> recorded.provenance().incident() != null
                        && !incident.equals(recorded.provenance().incident()))
                .map(Recorded::position)
                .toList();
    }

    /** Neither this incident's own, nor from AEMO's public files, which are the only facts not made by a command. */
    private boolean isOthers(Recorded<Event> recorded) {
        Provenance provenance = recorded.provenance();
        boolean published =
                provenance.origin() != null && provenance.command() == null && provenance.incident() == null;
        return recorded.event() instanceof Amendment || !(published || incident.equals(provenance.incident()));
    }

    /** What the views cite must stay, so it is not worth trying without it. */
    private Set<Long> cited() {
        return Json.ANSWERS.valueToTree(views).findParents("position").stream()
                .flatMap(view -> view.valueStream().flatMap(part -> part.findValues("position").stream()))
                .map(JsonNode::asLong)
                .collect(Collectors.toSet());
    }

    /** Tries without them all, and failing that without each half. */
    private void leaveOut(List<Recorded<Event>> others) {
        others.forEach(recorded -> kept.remove(recorded.position()));
        if (others.isEmpty() || viewsAreUnchanged()) {
            return;
        }
        others.forEach(recorded -> kept.put(recorded.position(), recorded));
        if (others.size() > 1) {
            leaveOut(others.subList(others.size() / 2, others.size()));
            leaveOut(others.subList(0, others.size() / 2));
        }
    }

    /** An event is never shown without what was later said of it, even where no view turns on that. */
    private void keepAmendmentsOfWhatIsKept() {
        for (Recorded<Event> recorded : read.values()) {
            if (recorded.event() instanceof Amendment amendment && kept.containsKey(amendment.target())) {
                kept.put(recorded.position(), recorded);
            }
        }
        if (!viewsAreUnchanged()) {
            throw StoreFailure.damaged("its index and its events give different views of " + incident, null);
        }
    }

    private boolean viewsAreUnchanged() {
        try {
            SortedMap<String, View> again =
                    IncidentViews.of(incident, new ListedEvents(List.copyOf(events()), position));
            return Arrays.equals(Json.bytes(Json.ANSWERS, again), Json.bytes(Json.ANSWERS, views));
        } catch (BadInput somethingNeededIsGone) {
            return false;
        }
    }
}
