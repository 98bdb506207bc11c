package org.gridledger.projections;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import org.gridledger.events.Amendment;
import org.gridledger.events.Amendments;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** What the ledger held at a position, as it was known at a time. Projections read events only through this. */
public final class History {
    private final EventLog log;
    private final @Nullable OffsetDateTime asOf;
    private final Thresholds thresholds;
    private @Nullable Amendments amendments;

    public History(EventLog log, @Nullable OffsetDateTime asOf) {
        this(log, asOf, Thresholds.BUILT_IN);
    }

    public History(EventLog log, @Nullable OffsetDateTime asOf, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.log = log;
        this.asOf = asOf;
    }

    public long position() {
        return log.size();
    }

    public @Nullable OffsetDateTime asOf() {
        return asOf;
    }

    /** The same position, as it was known at another time. */
    public History asOf(@Nullable OffsetDateTime time) {
        return new History(log, time, thresholds);
    }

    /** The dated rule tables that events are judged by. */
    public Thresholds thresholds() {
        return thresholds;
    }

    /** The events at this position, before any are left out for their time or standing. */
    public EventLog log() {
        return log;
    }

    /**
     * The moment that the answer speaks for: the as-of time, or else when the last event was recorded. It comes from
     * the ledger rather than a clock, so an answer at a position never changes.
     */
    public OffsetDateTime now() {
        if (asOf != null) {
            return asOf;
        }
        return log.get(log.size()).map(Recorded::recordedAt).orElse(MarketTime.NEM.ofEpochSecond(0));
    }

    /** The standing events of a kind under a tag, in order of {@code at} and then position. */
    public <E extends Event> List<Recorded<E>> select(Tag tag, Class<E> kind) {
        return Recorded.only(kind, selectWithSuperseded(tag)).stream()
                .filter(amendments()::stands)
                .toList();
    }

    /** The events under a tag, in time order, with those that were later corrected or retracted. */
    public List<Recorded<Event>> selectWithSuperseded(Tag tag) {
        return log.select(tag).stream()
                .filter(this::isKnown)
                .sorted(Recorded.IN_TIME_ORDER)
                .toList();
    }

    /** The known events from one position to another, both included, standing or not. */
    public List<Recorded<Event>> read(long first, long last) {
        return log.read(first, last).stream().filter(this::isKnown).toList();
    }

    public Amendments amendments() {
        if (amendments == null) {
            amendments = new Amendments(log, asOf);
        }
        return amendments;
    }

    /** Every incident, in order of opening. */
    public List<Recorded<IncidentOpened>> incidents() {
        return select(IncidentEvent.OPENINGS.all(), IncidentOpened.class);
    }

    /** The opening of an incident; an unknown one is refused. */
    public Recorded<IncidentOpened> incident(String incident) {
        return select(Tag.stream(IncidentEvent.streamOf(incident)), IncidentOpened.class).stream()
                .findFirst()
                .orElseThrow(() -> absent(incident));
    }

    private BadInput absent(String incident) {
        return Recorded.only(IncidentOpened.class, selectWithSuperseded(Tag.stream(IncidentEvent.streamOf(incident))))
                .stream()
                .flatMap(opened -> amendments().supersededBy(opened).stream())
                .filter(by -> by.event() instanceof Amendment.Retracted)
                .max(Comparator.comparingLong(Recorded::position))
                .map(by -> BadInput.notFound("the opening of incident " + Text.quoted(incident)
                        + " was retracted by event " + by.position() + ". To restore it, retract that event."))
                .orElseGet(() -> IncidentEvent.unknown(incident, incidents()));
    }

    /** An incident can be opened years later, and corrections mend the record, so as-of hides neither. */
    private boolean isKnown(Recorded<Event> recorded) {
        Event event = recorded.event();
        return asOf == null
                || !event.at().isAfter(asOf)
                || event instanceof IncidentOpened
                || event instanceof Amendment.Corrected
                || event instanceof Amendment.Retracted;
    }
}
