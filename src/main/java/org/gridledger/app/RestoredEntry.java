package org.gridledger.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.Amendments;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Retracting a correction or a retraction restores an entry. That must not leave the entry standing twice. */
final class RestoredEntry {
    private RestoredEntry() {}

    /** Takes the correction or retraction that has just been retracted. */
    static void requireNoDouble(Recorded<Event> undone, History history) {
        Recorded<Event> entry = undone;
        while (Amendments.isMend(entry.event())) {
            entry = history.log().get(((Amendment) entry.event()).target()).orElseThrow();
        }
        List<Recorded<Event>> versions = new ArrayList<>();
        addVersions(history.amendments().firstVersionOf(entry.position()), history, versions);
        List<Recorded<Event>> standing = history.standing(versions);
        List<String> copies = Stream.concat(
                        standing.stream(), standing.stream().flatMap(version -> copiesOf(version, history)))
                .map(Recorded::position)
                .distinct()
                .sorted()
                .map(position -> "#" + position)
                .toList();
        if (copies.size() > 1) {
            throw BadInput.conflict(
                    "this would leave one entry standing twice, as " + Text.list(copies)
                            + ", since it has been corrected or entered again. Undo the later change first, or correct the one that stands.");
        }
    }

    private static void addVersions(long position, History history, List<Recorded<Event>> versions) {
        history.log().get(position).map(history.amended()::renamed).ifPresent(versions::add);
        Recorded.only(Amendment.Corrected.class, history.amendments().of(position))
                .forEach(correction -> addVersions(correction.position() + 1, history, versions));
    }

    /** The standing entries with the same id or content, or that open the same incident. */
    private static Stream<Recorded<?>> copiesOf(Recorded<Event> entry, History history) {
        Provenance own = entry.provenance();
        Stream<Recorded<?>> alike = Stream.of(
                        Optional.ofNullable(own.id()).map(Provenance::idTag),
                        Optional.ofNullable(own.command()).map(Provenance::commandTag))
                .flatMap(Optional::stream)
                .flatMap(tag -> history.select(tag, Event.class).stream());
        return entry.event() instanceof IncidentOpened opened
                ? Stream.concat(
                        alike,
                        history
                                .select(Tag.stream(IncidentEvent.streamOf(opened.incident())), IncidentOpened.class)
                                .stream())
                : alike;
    }
}
