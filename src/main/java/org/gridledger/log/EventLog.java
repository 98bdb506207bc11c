package org.gridledger.log;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.notice.NoticeReading;

/** The first {@link #size} events of a ledger, exactly as recorded. */
public interface EventLog {
    long size();

    /** The events with a tag that overlaps this one, each once, in position order. */
    List<Recorded<Event>> select(Tag wanted);

    /** The events from one position to another, both included, in order. Positions past the size are left out. */
    List<Recorded<Event>> read(long first, long last);

    /** Whether {@link #select} would find anything. */
    default boolean holdsAny(Tag wanted) {
        return countUpTo(1, wanted) > 0;
    }

    /** About how many events {@link #select} would find, up to a limit. One with several such tags may count for each. */
    default int countUpTo(int limit, Tag wanted) {
        return Math.min(limit, select(wanted).size());
    }

    /** The log with every amendment that it holds. */
    default AmendedLog amended() {
        return new AmendedLog(this, null, null);
    }

    /**
     * The result of a function. A log may have it already, or may work it out on a log of its own.
     *
     * @param here works it out on this log
     */
    default <T> T resultOf(LogFunction<T> function, Supplier<T> here) {
        return here.get();
    }

    default <T> T resultOf(LogFunction<T> function) {
        return resultOf(function, () -> function.apply(this));
    }

    /**
     * The result of a function, if this log has it already and nothing dated after a time went into it.
     *
     * @param gives whether a function that {@linkplain LogFunction#changesRarely changes rarely} gave a result at that time
     */
    default <T> Optional<T> knownResultAsOf(
            LogFunction<T> function, OffsetDateTime asOf, BiPredicate<LogFunction<?>, Object> gives) {
        return Optional.empty();
    }

    /** What the words of one of its notices give. */
    default NoticeReading readingOf(Recorded<NoticeIssued> notice) {
        return notice.event().reading();
    }

    /** The notices under a tag that {@link NoticeIssued#mayReachFarBack may reach far back}. */
    default List<Recorded<Event>> farReachingNotices(Tag published) {
        return FarReachingNotices.among(select(published));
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
