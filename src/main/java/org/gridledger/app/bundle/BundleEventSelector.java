package org.gridledger.app.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.binding.Json;
import org.gridledger.events.Amendment;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.BlockEvent.RowAmendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.log.EventLog;
import org.gridledger.log.ListedEvents;
import org.gridledger.projections.History;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.attachments.Attachments;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/**
 * The events that an incident's views need. Queries also read what belongs to others, such as every correction in the
 * ledger. Those are left out wherever the views come out the same without them.
 */
final class BundleEventSelector {
    private static final int MAX_LISTED = 10;

    private final String incident;
    private final long position;
    private final SortedMap<String, View> views;
    private final SortedMap<Long, Recorded<Event>> read;
    private final SortedMap<Long, Recorded<Event>> kept;

    BundleEventSelector(String incident, EventLog log) {
        this(incident, log, any -> {});
    }

    /** @param onPublishedFact is given each fact from AEMO's files, as soon as it is read */
    BundleEventSelector(String incident, EventLog log, Consumer<Recorded<Event>> onPublishedFact) {
        ReadRecordingLog recording = new ReadRecordingLog(log, recorded -> {
            if (isPublished(recorded.provenance())) {
                onPublishedFact.accept(recorded);
            }
        });
        this.incident = incident;
        this.position = log.size();
        this.views = IncidentViews.of(incident, recording);
        Set<Long> cited = new HashSet<>(cited());
        Attachments.of(incident, new History(recording, null)).forEach(document -> cited.add(document.position()));
        // A row's amendment means nothing without its block.
        for (Recorded<RowAmendment> ofRow :
                Recorded.only(RowAmendment.class, List.copyOf(recording.seen().values()))) {
            if (cited.contains(ofRow.position())) {
                recording.get(ofRow.event().target()).ifPresent(block -> cited.add(block.position()));
            }
        }
        this.read = recording.seen();
        this.kept = new TreeMap<>(read);
        List<Recorded<Event>> optional = read.values().stream()
                .filter(recorded -> isOptional(recorded) && !cited.contains(recorded.position()))
                .toList();
        // The many blocks of intervals go first and together, so that the views are seldom derived from them.
        Map<Boolean, List<Recorded<Event>>> ofIntervals = optional.stream()
                .collect(Collectors.partitioningBy(recorded -> recorded.event() instanceof BlockPublished block
                        && !block.table().isRegistry()));
        leaveOut(Objects.requireNonNull(ofIntervals.get(true)));
        leaveOut(Objects.requireNonNull(ofIntervals.get(false)));
        keepAmendmentsOfWhatIsKept();
    }

    SortedMap<String, View> views() {
        return views;
    }

    Collection<Recorded<Event>> events() {
        return kept.values();
    }

    /** The positions of kept events that name another incident, by any name that it has had. */
    List<Long> ofOtherIncidents(History history) {
        return events().stream()
                .filter(recorded -> recorded.provenance().incident() != null
                        && !incident.equals(
                                history.presentNameOf(recorded.provenance().incident())))
                .map(Recorded::position)
                .toList();
    }

    /**
     * The events that a holder of only some positions lacks. If the views are the same without them, that is just the
     * incident's own entries and the amendments of what is held.
     */
    List<Recorded<Event>> neededBeyond(LongPredicate held) {
        List<Recorded<Event>> lacking = events().stream()
                .filter(recorded -> !held.test(recorded.position()))
                .toList();
        if (lacking.isEmpty()) {
            return lacking;
        }
        boolean viewsChange = !giveTheSameViews(held);
        return lacking.stream()
                .filter(recorded -> viewsChange ? !isReadOnlyForItsTime(recorded) : belongsInAnyBundle(recorded, held))
                .toList();
    }

    /** Whether every version of the rules puts the event in a bundle that holds these positions. */
    boolean belongsInAnyBundle(Recorded<Event> recorded, LongPredicate held) {
        if (recorded.event() instanceof RowAmendment ofRow) {
            return held.test(ofRow.target());
        }
        return recorded.event() instanceof Amendment amendment
                ? held.test(amendment.target())
                : incident.equals(recorded.provenance().incident());
    }

    /** A view may read the ledger's last event, whatever it is about, to learn the time that it speaks for. */
    private boolean isReadOnlyForItsTime(Recorded<Event> recorded) {
        return recorded.position() == position
                && !(recorded.event() instanceof Amendment)
                && giveTheSameViews(other -> other != position);
    }

    /** A warning, if events after a position bear on the incident. */
    static Optional<String> laterEventsWarning(String incident, long position, Ledger ledger) {
        long size = ledger.size();
        if (position >= size) {
            return Optional.empty();
        }
        String warning = "The views were read at position " + position + " of " + size + ", and later events bear on "
                + incident + ": ";
        try {
            List<Recorded<Event>> later =
                    new BundleEventSelector(incident, ledger.at(size)).neededBeyond(held -> held <= position);
            return later.isEmpty() ? Optional.empty() : Optional.of(warning + listed(later) + ".");
        } catch (BadInput noLongerAnIncident) {
            return Optional.of(warning + noLongerAnIncident.getMessage());
        }
    }

    /** {@code #7 (note-added), #9 (event-retracted) and 3 more events}. */
    static String listed(List<Recorded<Event>> events) {
        Stream<String> first = events.stream()
                .limit(MAX_LISTED)
                .map(recorded ->
                        "#" + recorded.position() + " (" + recorded.event().type() + ")");
        Stream<String> rest = events.size() > MAX_LISTED
                ? Stream.of(Text.count(events.size() - MAX_LISTED, "more event"))
                : Stream.empty();
        return Text.list(Stream.concat(first, rest).toList());
    }

    /**
     * Whether an event may be private to someone else, and so is left out unless a view needs it. The incident's own
     * entries and facts from AEMO's public files are always kept; amendments are decided by their targets. Blocks are large, and so are optional too.
     */
    private boolean isOptional(Recorded<Event> recorded) {
        Provenance provenance = recorded.provenance();
        return recorded.event() instanceof Amendment
                || recorded.event() instanceof BlockEvent
                || !(isPublished(provenance) || incident.equals(provenance.incident()));
    }

    private static boolean isPublished(Provenance provenance) {
        return provenance.origin() != null && provenance.command() == null && provenance.incident() == null;
    }

    /** What the views cite must stay, so it is not worth trying without it. */
    private Set<Long> cited() {
        return Json.ANSWERS.valueToTree(views).findParents("position").stream()
                .flatMap(view -> view.valueStream().flatMap(part -> part.findValues("position").stream()))
                .map(JsonNode::asLong)
                .collect(Collectors.toSet());
    }

    /** Removes these events if the views stay the same without them. Otherwise tries each half of them in turn. */
    private void leaveOut(List<Recorded<Event>> optional) {
        optional.forEach(recorded -> kept.remove(recorded.position()));
        if (optional.isEmpty() || viewsAreUnchanged()) {
            return;
        }
        optional.forEach(recorded -> kept.put(recorded.position(), recorded));
        if (optional.size() > 1) {
            leaveOut(optional.subList(optional.size() / 2, optional.size()));
            leaveOut(optional.subList(0, optional.size() / 2));
        }
    }

    /**
     * Keeps every correction, retraction and dispute of a kept event, even if no view depends on it. A corrected opening
     * brings its replacement, without which the incident's entries would count nowhere.
     */
    private void keepAmendmentsOfWhatIsKept() {
        int before = kept.size();
        for (Recorded<Event> recorded : read.values()) {
            if (recorded.event() instanceof RowAmendment ofRow && kept.containsKey(ofRow.target())) {
                kept.put(recorded.position(), recorded);
            }
            if (recorded.event() instanceof Amendment amendment && kept.containsKey(amendment.target())) {
                kept.put(recorded.position(), recorded);
                Recorded<Event> next = read.get(recorded.position() + 1);
                if (amendment instanceof Amendment.Corrected
                        && next != null
                        && next.event() instanceof IncidentOpened) {
                    kept.put(next.position(), next);
                }
            }
        }
        // If anything was left out and nothing has come back, the views were worked out from just these events.
        boolean compared = before < read.size() && kept.size() == before;
        if (!compared && !viewsAreUnchanged()) {
            throw StoreFailure.damaged("its index and its events give different views of " + incident, null);
        }
    }

    private boolean viewsAreUnchanged() {
        return giveTheSameViews(any -> true);
    }

    /** Whether the kept events at some positions are enough for the views. */
    private boolean giveTheSameViews(LongPredicate positions) {
        List<Recorded<Event>> events = events().stream()
                .filter(recorded -> positions.test(recorded.position()))
                .toList();
        try {
            SortedMap<String, View> again = IncidentViews.of(incident, new ListedEvents(events, position));
            return views.entrySet().stream()
                    .allMatch(view -> Arrays.equals(
                            Answer.json(view.getValue()),
                            Answer.json(Objects.requireNonNull(again.get(view.getKey())))));
        } catch (BadInput somethingNeededIsGone) {
            return false;
        }
    }
}
