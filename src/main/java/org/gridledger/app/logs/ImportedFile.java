package org.gridledger.app.logs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.jspecify.annotations.Nullable;

/** The events that one import of a log recorded. A commit's events are next to each other in the ledger. */
record ImportedFile(List<Recorded<Event>> events) {
    private static final int BLOCK = 200;

    /** The imports that recorded some events, oldest first. Events that came from no log are passed over. */
    static List<ImportedFile> holding(Collection<Recorded<Event>> some, EventLog log) {
        List<ImportedFile> files = new ArrayList<>();
        long covered = 0;
        for (Recorded<Event> seed : some.stream()
                .sorted(Comparator.comparingLong(Recorded::position))
                .toList()) {
            if (seed.position() > covered && seed.provenance().origin() != null && !seed.isImportedFact()) {
                List<Recorded<Event>> events = beside(seed, log, -1);
                Collections.reverse(events);
                events.add(log.get(seed.position()).orElseThrow());
                events.addAll(beside(seed, log, 1));
                covered = events.get(events.size() - 1).position();
                files.add(new ImportedFile(events));
            }
        }
        return files;
    }

    /** The same file's events on one side of an event, nearest first. */
    private static List<Recorded<Event>> beside(Recorded<Event> seed, EventLog log, int direction) {
        List<Recorded<Event>> same = new ArrayList<>();
        for (long near = seed.position() + direction;
                near >= 1 && near <= log.size();
                near += direction * (long) BLOCK) {
            long far = Math.max(1, near + direction * (BLOCK - 1L));
            List<Recorded<Event>> block = new ArrayList<>(log.read(Math.min(near, far), Math.max(near, far)));
            if (direction < 0) {
                Collections.reverse(block);
            }
            for (Recorded<Event> next : block) {
                if (!isSameFile(seed.provenance().origin(), next.provenance().origin())) {
                    return same;
                }
                same.add(next);
            }
        }
        return same;
    }

    private static boolean isSameFile(@Nullable Origin one, @Nullable Origin other) {
        return one != null
                && other != null
                && one.sha256().equals(other.sha256())
                && one.file().equals(other.file());
    }
}
