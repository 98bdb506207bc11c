package org.gridledger.events;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.market.TimePrecision;
import org.jspecify.annotations.Nullable;

/**
 * An event in the ledger. Its position and {@code recordedAt} are the ledger's own; no caller sets them.
 *
 * @param row the one of its {@linkplain TableRows rows} that a value was taken from, which evidence then cites; null for
 *     the whole event
 */
public record Recorded<E extends Event>(
        long position,
        OffsetDateTime recordedAt,
        Provenance provenance,
        E event,
        @Nullable String row) {
    /**
     * The order of a timeline: by {@code at}, then position. AEMO's files can be imported in any
     * order, so within one second their facts come first, in an order that depends only on what they say.
     */
    public static final Comparator<Recorded<?>> IN_TIME_ORDER = Comparator.<Recorded<?>>comparingLong(
                    recorded -> recorded.at().toEpochSecond())
            .thenComparing(recorded -> !recorded.isImportedFact())
            .thenComparing((a, b) -> a.isImportedFact() ? byContent(a.event, b.event) : 0)
            .thenComparingLong(Recorded::position);

    /**
     * The order that conclusions are drawn in. It is {@link #IN_TIME_ORDER}, except that entries of the same second are
     * ordered by what they say, so that the order of a log's rows changes no conclusion.
     */
    public static final Comparator<Recorded<?>> BY_TIME_AND_CONTENT = Comparator.<Recorded<?>>comparingLong(
                    recorded -> recorded.at().toEpochSecond())
            .thenComparing(recorded -> !recorded.isImportedFact())
            .thenComparingInt(recorded -> recorded.isImportedFact() ? 0 : SameTimeOrder.rank(recorded.event))
            .thenComparing((a, b) -> byContent(a.event, b.event))
            .thenComparingLong(Recorded::position);

    public Recorded(long position, OffsetDateTime recordedAt, Provenance provenance, E event) {
        this(position, recordedAt, provenance, event, null);
    }

    /** This, as the source of one region's, interconnector's or equation's value. */
    public Recorded<E> about(Object name) {
        return new Recorded<>(position, recordedAt, provenance, event, name.toString());
    }

    /** Whether it was read from a data file, as opposed to being entered with a command. */
    public boolean isImportedFact() {
        return provenance.origin() != null && provenance.command() == null;
    }

    private static int byContent(Event a, Event b) {
        int noticesFirst =
                Boolean.compare(b instanceof NoticeEvent.NoticeIssued, a instanceof NoticeEvent.NoticeIssued);
        int inWords = noticesFirst != 0 ? noticesFirst : a.describe().compareTo(b.describe());
        return inWords != 0 ? inWords : a.toString().compareTo(b.toString());
    }

    public OffsetDateTime at() {
        return event.at();
    }

    public TimePrecision precision() {
        return Objects.requireNonNullElse(provenance.precision(), TimePrecision.EXACT);
    }

    /** The last day on which it can have been made, if only its month is known; otherwise its time. */
    public OffsetDateTime latestDate() {
        return precision() == TimePrecision.MONTH
                ? at().with(TemporalAdjusters.lastDayOfMonth()).truncatedTo(ChronoUnit.DAYS)
                : at();
    }

    /** Its time in words, as precisely as it is known. */
    public String when() {
        return precision().plain(at());
    }

    public List<Tag> tags() {
        return new NewEvent(event, provenance).tags();
    }

    /** This, if its event is of the given kind. */
    public <K extends Event> Optional<Recorded<K>> as(Class<K> kind) {
        return kind.isInstance(event)
                ? Optional.of(new Recorded<>(position, recordedAt, provenance, kind.cast(event), row))
                : Optional.empty();
    }

    /** Those of a kind, in the order given. */
    public static <K extends Event> List<Recorded<K>> only(Class<K> kind, Collection<? extends Recorded<?>> events) {
        List<Recorded<K>> kept = new ArrayList<>();
        events.forEach(recorded -> recorded.as(kind).ifPresent(kept::add));
        return kept;
    }
}
