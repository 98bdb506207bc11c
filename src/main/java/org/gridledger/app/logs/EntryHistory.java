package org.gridledger.app.logs;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.projections.History;
import org.gridledger.text.Sha256;

/**
 * One entry through all its corrections.
 *
 * @param versions the entry as first recorded, and then each replacement that took effect
 * @param mends the correction that ended each version, and last any retraction
 */
public record EntryHistory(List<Recorded<Event>> versions, List<Recorded<Event>> mends) {
    /** The history that the event at a position is part of. */
    public static EntryHistory of(long position, History history) {
        long first = history.amendments().firstVersionOf(position);
        return from(history.log().get(first).orElseThrow(), history);
    }

    /** The same, without reading the event again if it is the first version. */
    static EntryHistory of(Recorded<Event> stored, History history) {
        return history.amendments().correctionThatAdded(stored.position()).isEmpty()
                ? from(stored, history)
                : of(stored.position(), history);
    }

    /** The history from one version onwards. */
    static EntryHistory from(Recorded<Event> first, History history) {
        List<Recorded<Event>> versions = new ArrayList<>();
        List<Recorded<Event>> mends = new ArrayList<>();
        for (Recorded<Event> version = first; version != null; ) {
            versions.add(version);
            Optional<Recorded<Event>> mend = history.amendments().supersededBy(version);
            mend.ifPresent(mends::add);
            version = mend.filter(by -> by.event() instanceof Amendment.Corrected)
                    .flatMap(by -> history.log().get(by.position() + 1))
                    .orElse(null);
        }
        return new EntryHistory(versions, mends);
    }

    /** What an update records as the command of a mend that it makes, by which its mends are told from typed ones. */
    public static String hashOfUpdate(long target, Origin origin) {
        return Sha256.hex(("update " + target + " " + origin.sha256()).getBytes(StandardCharsets.UTF_8));
    }

    static boolean isByUpdate(Recorded<Event> mend) {
        Origin origin = mend.provenance().origin();
        return origin != null
                && mend.event() instanceof Amendment amendment
                && hashOfUpdate(amendment.target(), origin)
                        .equals(mend.provenance().command());
    }

    /** The first version's position, which identifies the history. */
    long key() {
        return versions.get(0).position();
    }

    Recorded<Event> latest() {
        return versions.get(versions.size() - 1);
    }

    boolean stands() {
        return mends.size() < versions.size();
    }

    Optional<Recorded<Event>> lastMend() {
        return mends.stream().reduce((earlier, later) -> later);
    }

    /** The retraction that leaves no version standing, if there is one. */
    Optional<Recorded<Event>> retraction() {
        return lastMend().filter(mend -> mend.event() instanceof Amendment.Retracted);
    }

    boolean isOpening() {
        return latest().event() instanceof IncidentEvent.IncidentOpened;
    }

    public boolean hasHadId(String id) {
        return versions.stream()
                .anyMatch(version -> id.equals(version.provenance().id()));
    }
}
