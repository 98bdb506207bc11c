package org.gridledger.projections;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gridledger.events.Amendment;
import org.gridledger.events.BlockEvent.RowAmendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.Amendments;
import org.gridledger.log.Cancellation;
import org.gridledger.log.EventLog;
import org.gridledger.log.HeldMonths;
import org.gridledger.log.LogFunction;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.text.BadInput;
import org.gridledger.text.RecordFields;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** What the ledger held at a position, as it was known at a time. Projections read events only through this. */
public final class History {
    /** A function as a log sees it: applied to all that the log holds, under a user's own thresholds if there are any. */
    public record Applied<T>(HistoryFunction<T> function, List<Threshold> addedThresholds) implements LogFunction<T> {
        @Override
        public T apply(EventLog log) {
            return function.apply(new History(
                    log,
                    null,
                    addedThresholds.isEmpty() ? Thresholds.BUILT_IN : Thresholds.BUILT_IN.plus(addedThresholds)));
        }

        @Override
        public boolean changesRarely() {
            return function instanceof HistoryFunction.Steady;
        }

        @Override
        public Optional<T> ofNoEvents() {
            return function.ofNoEvents();
        }
    }

    private final EventLog log;
    private final @Nullable OffsetDateTime asOf;
    private final Thresholds thresholds;

    /** Corrections and retractions made after this are not applied. Null unless the look back is strict. */
    private final @Nullable OffsetDateTime mendsUntil;

    private final @Nullable Hindsight hindsight;
    private final Map<Object, Object> shared = new HashMap<>();
    private @Nullable AmendedLog amended;

    public History(EventLog log, @Nullable OffsetDateTime asOf) {
        this(log, asOf, Thresholds.BUILT_IN);
    }

    public History(EventLog log, @Nullable OffsetDateTime asOf, Thresholds thresholds) {
        this(log, asOf, thresholds, null, asOf == null ? null : new Hindsight(asOf));
    }

    private History(
            EventLog log,
            @Nullable OffsetDateTime asOf,
            Thresholds thresholds,
            @Nullable OffsetDateTime mendsUntil,
            @Nullable Hindsight hindsight) {
        this.log = log;
        this.asOf = asOf;
        this.thresholds = thresholds;
        this.mendsUntil = mendsUntil;
        this.hindsight = hindsight;
    }

    /** The record exactly as it stood at the as-of time: no later correction, retraction or title. */
    public History strictly() {
        return new History(log, asOf, thresholds, asOf, null);
    }

    public boolean isStrict() {
        return mendsUntil != null;
    }

    /** The same history, read through a log that wraps this one's. */
    public History through(EventLog wrapper) {
        return new History(wrapper, asOf, thresholds, mendsUntil, hindsight);
    }

    /** The same history, with amendments that the caller has already read from its log. */
    public History amendedAs(AmendedLog known) {
        History same = through(log);
        same.amended = known;
        return same;
    }

    public long position() {
        return log.size();
    }

    public @Nullable OffsetDateTime asOf() {
        return asOf;
    }

    /** The same position, as it was known at another time. A strict history never looks past its own. */
    public History asOf(@Nullable OffsetDateTime time) {
        OffsetDateTime known =
                mendsUntil == null ? time : time == null ? mendsUntil : MarketTime.earlier(time, mendsUntil);
        return new History(log, known, thresholds, mendsUntil, null);
    }

    /** The later corrections and retractions that changed what has been read so far. */
    public List<Evidence> hindsight() {
        return hindsight == null ? List.of() : hindsight.evidence();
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
        record Now(long size) {}
        return shared(
                new Now(log.size()),
                () -> log.get(log.size()).map(Recorded::recordedAt).orElse(MarketTime.NEM.ofEpochSecond(0)));
    }

    /** The standing events of a kind under a tag, in time order. The order in which they were entered plays no part. */
    public <E extends Event> List<Recorded<E>> select(Tag tag, Class<E> kind) {
        return standing(Recorded.only(kind, amended().select(tag)));
    }

    /** Whether an event is known, and has been neither corrected nor retracted. */
    public boolean isStanding(Recorded<?> recorded) {
        return isRead(recorded) && amendments().stands(recorded);
    }

    /** Those of some events that are known and stand, in time order. */
    public <E extends Event> List<Recorded<E>> standing(List<Recorded<E>> events) {
        List<Recorded<E>> standing = new ArrayList<>();
        for (Recorded<E> recorded : events) {
            if (isStanding(recorded)) {
                standing.add(recorded);
            }
        }
        standing.sort(Recorded.BY_TIME_AND_CONTENT);
        return Collections.unmodifiableList(standing);
    }

    /** The events under a tag, in a timeline's order, with those that were later corrected or retracted. */
    public List<Recorded<Event>> selectWithSuperseded(Tag tag) {
        return amended().select(tag).stream()
                .filter(this::isRead)
                .sorted(Recorded.IN_TIME_ORDER)
                .toList();
    }

    /** The known events from one position to another, both included, standing or not, exactly as recorded. */
    public List<Recorded<Event>> read(long first, long last) {
        return log.read(first, last).stream().filter(this::isRead).toList();
    }

    /** The events at some positions, under their present names, for a caller who has found that they count. */
    public <E extends Event> List<Recorded<E>> at(List<Long> positions, Class<E> kind) {
        return Recorded.only(
                kind,
                positions.stream()
                        .map(position -> amended().renamed(log.get(position).orElseThrow()))
                        .toList());
    }

    public Amendments amendments() {
        return amended().amendments();
    }

    /** Every event under its present names, known or not. Pass what is wanted of it to {@link #standing}. */
    public AmendedLog amended() {
        Cancellation.check();
        if (amended == null) {
            amended = asOf == null ? log.amended() : new AmendedLog(log, asOf, mendsUntil);
        }
        return amended;
    }

    /** What a function gives for this history. */
    public <T> T resultOf(HistoryFunction<T> function) {
        return resultOf(function, () -> function.apply(this));
    }

    /** The same, for a caller who needs only a part of the result, and has a way to work out that part alone. */
    public <T> T resultOf(HistoryFunction<T> function, Supplier<T> needed) {
        Applied<T> applied = new Applied<>(function, thresholds.added());
        return asOf == null
                ? log.resultOf(applied, needed)
                : log.knownResultAsOf(applied, asOf, this::gives).orElseGet(needed);
    }

    private boolean gives(LogFunction<?> function, Object result) {
        return function instanceof Applied<?> applied
                && shared(applied, () -> resultOf(applied.function())).equals(result);
    }

    /** The one object under a key that all the rules of a question share, such as a running sum. The key fixes its type. */
    public <T> T shared(Object key, Supplier<T> first) {
        @SuppressWarnings("unchecked") // What is kept under a key is what its supplier gave.
        T known = (T) shared.get(key);
        if (known == null) {
            known = first.get();
            shared.put(key, known);
        }
        return known;
    }

    /** The months in which a topic has any event, known or not. */
    public List<YearMonth> monthsWith(Topic topic) {
        return log.resultOf(new HeldMonths(topic.name()));
    }

    /** Every incident, in order of opening. A strict history leaves out those whose window had not begun. */
    public List<Recorded<IncidentOpened>> incidents() {
        return incidents(opened -> mendsUntil == null || !opened.from().isAfter(mendsUntil));
    }

    /** The incidents that pass a test, in order of opening. */
    public List<Recorded<IncidentOpened>> incidents(Predicate<IncidentOpened> wanted) {
        return openings(IncidentEvent.OPENINGS.all(), wanted);
    }

    /** The opening of an incident; an unknown one is refused. */
    public Recorded<IncidentOpened> incident(String incident) {
        return findIncident(incident).orElseThrow(() -> absent(incident));
    }

    public Optional<Recorded<IncidentOpened>> findIncident(String incident) {
        record Opening(String incident) {}
        return shared(
                new Opening(incident),
                () -> openings(Tag.stream(IncidentEvent.streamOf(incident)), any -> true).stream()
                        .findFirst());
    }

    /** The name that an incident has in this history, given any name that it has had. An unknown one is given back. */
    public String presentNameOf(String incident) {
        List<String> others = log.amended().otherNamesOfIncident(incident);
        History quiet = asOf(asOf);
        return others.isEmpty() || quiet.findIncident(incident).isPresent()
                ? incident
                : others.stream()
                        .filter(name -> quiet.findIncident(name).isPresent())
                        .findFirst()
                        .orElse(incident);
    }

    /** Whether an event had been done or published by the as-of time, or counts whatever its time. */
    public boolean isKnown(Recorded<?> recorded) {
        Event event = recorded.event();
        if (asOf == null) {
            return true;
        }
        if (Amendments.isMend(event) || event instanceof RowAmendment) {
            return mendsUntil == null || !event.at().isAfter(mendsUntil);
        }
        // An incident can be opened years later, so only a strict history hides its opening.
        return (!event.at().isAfter(asOf) || (event instanceof IncidentOpened && mendsUntil == null))
                && !isLaterReplacement(recorded);
    }

    private boolean isLaterReplacement(Recorded<?> recorded) {
        return mendsUntil != null
                && amendments()
                        .correctionThatAdded(recorded.position())
                        .filter(by -> !isKnown(by))
                        .isPresent();
    }

    private boolean isRead(Recorded<?> recorded) {
        Cancellation.check();
        boolean known = isKnown(recorded);
        if (known && hindsight != null) {
            hindsight.noteReadOf(recorded, amended());
        }
        return known;
    }

    /** A question needs its incident's window even if that was set later. A later title can give away the ending. */
    private List<Recorded<IncidentOpened>> openings(Tag tag, Predicate<IncidentOpened> wanted) {
        List<Recorded<IncidentOpened>> candidates =
                Recorded.only(IncidentOpened.class, amended().select(tag));
        candidates.removeIf(opened -> !wanted.test(opened.event()));
        if (mendsUntil == null) {
            return standing(candidates);
        }
        Set<String> names = new HashSet<>();
        return candidates.stream()
                .filter(opened -> amendments().stands(opened) && !isLaterReplacement(opened))
                .filter(opened -> names.add(opened.event().incident()))
                .map(opened -> isKnown(opened) ? opened : untitled(opened))
                .sorted(Recorded.BY_TIME_AND_CONTENT)
                .toList();
    }

    private static Recorded<IncidentOpened> untitled(Recorded<IncidentOpened> opened) {
        IncidentOpened event = opened.event();
        return new Recorded<>(
                opened.position(),
                opened.recordedAt(),
                Provenance.NONE,
                RecordFields.replacing(event, "title", event.title(), event.incident()));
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
}
