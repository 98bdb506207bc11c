package org.gridledger.app.logs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.log.Amendments;
import org.gridledger.log.EventLog;
import org.jspecify.annotations.Nullable;

/** Every row of an exported log has an id. An entry that was given none goes by its position, as {@code entry-12}. */
public final class EntryIds {
    private static final Pattern BY_POSITION = Pattern.compile("entry-([1-9]\\d{0,17})x*");

    private EntryIds() {}

    /** A ledger that imported another's export can already hold the name, and then a letter is added. */
    static String of(Recorded<?> entry, EventLog log) {
        if (entry.provenance().id() != null) {
            return entry.provenance().id();
        }
        String id = "entry-" + entry.position();
        while (!log.select(Provenance.idTag(id)).isEmpty()) {
            id += "x";
        }
        return id;
    }

    static boolean isByPosition(@Nullable String id) {
        return id != null && BY_POSITION.matcher(id).matches();
    }

    /** The entry that an amendment's target names, by its id or else by its position. */
    public static Optional<Recorded<Event>> target(String target, EventLog log) {
        return find(target, log).or(() -> log.find(target));
    }

    /** The incident on whose clock an entry was read: its own, or for an amendment that names none, its target's. */
    public static Optional<String> incidentOf(Recorded<Event> entry, EventLog log) {
        return Optional.ofNullable(entry.provenance().incident())
                .or(() -> entry.as(Amendment.class)
                        .flatMap(amendment -> log.get(amendment.event().target()))
                        .flatMap(target -> incidentOf(target, log)));
    }

    /** The entry with an id. A replacement shares its target's, so of several it is the one that stands, or else the last. */
    public static Optional<Recorded<Event>> find(String id, EventLog log) {
        List<Recorded<Event>> holders = log.select(Provenance.idTag(id));
        if (holders.size() > 1) {
            Amendments amendments = log.amended().amendments();
            return holders.stream()
                    .reduce((earlier, later) ->
                            amendments.stands(earlier) && !amendments.stands(later) ? earlier : later);
        }
        Matcher position = BY_POSITION.matcher(id);
        return holders.isEmpty() && position.matches()
                ? log.get(Long.parseLong(position.group(1)))
                        .filter(entry -> of(entry, log).equals(id))
                : holders.stream().findFirst();
    }
}
