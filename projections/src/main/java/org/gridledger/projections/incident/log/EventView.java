package org.gridledger.projections.incident.log;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Map;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.RowLines;
import org.gridledger.log.Amendments;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One event with its whole envelope.
 *
 * @param origin the file and line that it was imported from
 * @param data the event's own fields
 * @param lines the line of each of its rows, by the row's name; empty if {@code source} is all that is known
 */
@PublicName("EventView")
public record EventView(
        long position,
        String type,
        OffsetDateTime at,
        OffsetDateTime recordedAt,
        String summary,
        @Nullable String id,
        @Nullable String incident,
        @Nullable String actor,
        String source,
        @Nullable Origin origin,
        @Nullable String note,
        @Nullable String submittedBy,
        EntryStatus status,
        @Nullable Long supersededBy,
        Event data,
        TimePrecision precision,
        Map<String, Long> lines) {
    /** Its time in words, as precisely as it is known. */
    public String when() {
        return precision.plain(at);
    }

    /** The source of some of its rows; or, given none whose line is known, of the whole event. */
    public String sourceOf(Collection<String> rows) {
        Map<String, Long> cited =
                data instanceof BlockPublished block ? RowLines.of(block, rows) : RowLines.only(lines, rows);
        return origin == null || cited.isEmpty() ? source : origin.name() + RowLines.suffix(cited);
    }

    public static EventView of(Recorded<?> recorded, Amendments amendments) {
        Provenance provenance = recorded.provenance();
        return new EventView(
                recorded.position(),
                recorded.event().type(),
                recorded.at(),
                recorded.recordedAt(),
                recorded.event().describe(),
                provenance.id(),
                provenance.incident(),
                provenance.actor(),
                RowLines.citation(recorded, Map.of()),
                provenance.origin(),
                provenance.note(),
                provenance.submittedBy(),
                EntryStatus.of(recorded, amendments),
                amendments.supersededBy(recorded).map(Recorded::position).orElse(null),
                recorded.event(),
                recorded.precision(),
                RowLines.of(recorded));
    }
}
