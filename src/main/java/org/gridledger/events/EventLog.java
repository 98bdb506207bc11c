package org.gridledger.events;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The first {@link #size} events of a ledger, exactly as recorded. */
public interface EventLog {
    long size();

    /** The events with a tag that overlaps this one, each once, in position order. */
    List<Recorded<Event>> select(Tag wanted);

    /** The events from one position to another, both included, in order. Positions past the size are left out. */
    List<Recorded<Event>> read(long first, long last);

    /**
     * Something worked out from the whole log. A log that never grows may keep it, so that every query at one position
     * shares the work.
     */
    default <T> T derived(Class<T> kind, Supplier<T> work) {
        return work.get();
    }

    /**
     * The notices under a tag that {@link NoticeEvent.NoticeIssued#mayReachFarBack may reach far back}. No tag marks them,
     * so every notice under it is looked at, once for each log that keeps what it derives.
     */
    default List<Recorded<Event>> farReachingNotices(Tag published) {
        record Found(Map<Tag, List<Recorded<Event>>> byTag) {}
        return derived(Found.class, () -> new Found(new ConcurrentHashMap<>()))
                .byTag()
                .computeIfAbsent(
                        published,
                        tag -> select(tag).stream()
                                .filter(recorded -> {
                                    Cancellation.check();
                                    return recorded.event() instanceof NoticeEvent.NoticeIssued notice
                                            && notice.mayReachFarBack();
                                })
                                .toList());
    }

    /** The entry that someone names by its id or its position. An id is tried first, and names the latest entry that has it. */
    default Optional<Recorded<Event>> find(String target) {
        return select(Provenance.idTag(target)).stream()
                .reduce((earlier, later) -> later)
                .or(() -> target.matches("#?[1-9]\\d{0,17}")
                        ? get(Long.parseLong(target.replace("#", "")))
                        : Optional.empty());
    }

    default Optional<Recorded<Event>> get(long position) {
        return read(position, position).stream().findFirst();
    }
}
