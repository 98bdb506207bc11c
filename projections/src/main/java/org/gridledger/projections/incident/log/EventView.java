package org.gridledger.projections.incident.log;

import java.time.OffsetDateTime;
import org.gridledger.events.Amendments;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One event with its whole envelope.
 *
 * @param origin the file and line that it was imported from
 * @param data the event's own fields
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
        TimePrecision precision) {
    /** Its time in words, as precisely as it is known. */
    public String when() {
        return precision.plain(at);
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
                provenance.citation(),
                provenance.origin(),
                provenance.note(),
                provenance.submittedBy(),
                EntryStatus.of(recorded, amendments),
                amendments.supersededBy(recorded).map(Recorded::position).orElse(null),
                recorded.event(),
                recorded.precision());
    }
}
