package org.gridledger.log;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.text.RecordFields;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A correction that changed a name, so that the earlier entries which used the old name now mean the new one.
 *
 * @param entry the superseded entry that gave the old name, which is always shown as it was recorded
 * @param by the correction, or a retraction that undid or restored one
 * @param reusedAt when another entry took up the old name; what is later than this refers to that one
 */
record NameCorrection(
        NameKind kind,
        String from,
        String to,
        Recorded<Event> entry,
        Recorded<Event> by,
        @Nullable OffsetDateTime reusedAt) {
    /** Finds the events under a tag that stood just before a correction. It may leave out those without the name. */
    interface Standing {
        List<Recorded<Event>> under(Tag tag, NameKind kind, String name);
    }

    /**
     * Empty unless the replacement gives another name to the same thing. Changing the name on a later step of an outage,
     * or to that of an outage already on record, moves that one step and renames nothing.
     */
    static Optional<NameCorrection> between(
            Recorded<Event> entry, Recorded<Event> replacement, Recorded<Event> by, Standing standing) {
        for (NameKind kind : NameKind.values()) {
            String from = kind.givenBy(entry.event());
            String to = kind.givenBy(replacement.event());
            if (from == null || to == null || from.equals(to) || entry.isImportedFact()) {
                continue;
            }
            List<OffsetDateTime> others = othersGiving(kind, from, entry, standing);
            if (kind.isReusable()) {
                return isSameIncident(entry.event(), replacement.event())
                        ? Optional.of(new NameCorrection(
                                kind,
                                from,
                                to,
                                entry,
                                by,
                                others.stream()
                                        .filter(entry.at()::isBefore)
                                        .min(OffsetDateTime::compareTo)
                                        .orElse(null)))
                        : Optional.empty();
            }
            if (others.stream().noneMatch(entry.at()::isAfter)
                    && othersGiving(kind, to, replacement, standing).isEmpty()) {
                return Optional.of(new NameCorrection(kind, from, to, entry, by, null));
            }
        }
        return Optional.empty();
    }

    private static List<OffsetDateTime> othersGiving(
            NameKind kind, String name, Recorded<Event> entry, Standing standing) {
        String stream = entry.event().stream();
        return standing.under(stream != null ? Tag.stream(stream) : FacilityEvent.recordOf(name), kind, name).stream()
                .filter(other -> other.position() != entry.position() && name.equals(kind.givenBy(other.event())))
                .map(Recorded::at)
                .toList();
    }

    private static boolean isSameIncident(Event one, Event other) {
        return Objects.equals(RecordFields.text(one, "incident"), RecordFields.text(other, "incident"));
    }

    /** The event as it now reads; the same object if this does not bear on it. */
    Recorded<Event> applyTo(Recorded<Event> recorded) {
        if (!reaches(recorded)) {
            return recorded;
        }
        Event event = kind.renamed(recorded.event(), from, to);
        Provenance provenance = kind == NameKind.INCIDENT
                ? RecordFields.replacing(recorded.provenance(), "incident", from, to)
                : recorded.provenance();
        return event.equals(recorded.event()) && provenance.equals(recorded.provenance())
                ? recorded
                : new Recorded<>(recorded.position(), recorded.recordedAt(), provenance, event);
    }

    /** AEMO's facts keep AEMO's names. A table of re-runs is imported too, but its claim's name is the author's. */
    private boolean reaches(Recorded<Event> recorded) {
        Event event = recorded.event();
        if (recorded.position() > by.position()
                || recorded.position() == entry.position()
                || (recorded.isImportedFact() && kind != NameKind.CLAIM)) {
            return false;
        }
        if (entry.event() instanceof OutageRecorded first && event instanceof OutageRecorded step) {
            return Text.folded(first.equipment()).equals(Text.folded(step.equipment()));
        }
        return !kind.isReusable()
                || (!from.equals(kind.givenBy(event))
                        && isSameIncident(entry.event(), event)
                        && !event.at().isBefore(entry.at())
                        && (reusedAt == null || !event.at().isAfter(reusedAt)));
    }
}
