package org.gridledger.projections.incident.narrative;

import java.time.OffsetDateTime;
import java.util.Comparator;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.log.EventView;
import org.jspecify.annotations.Nullable;

/** The narrative that stands for an incident: the latest by its time, and then the last recorded. */
public record NarrativeQuery(String incident) implements Query<NarrativeQuery.Standing> {

    /** The narrative's event is null if none is recorded. */
    public record Standing(long position, @Nullable EventView event) implements View {
        public @Nullable String text() {
            return event != null && event.data() instanceof IncidentEvent.NarrativeRecorded narrative
                    ? narrative.text()
                    : null;
        }
    }

    @Override
    public Standing answer(History history) {
        return new Standing(
                history.position(),
                history.select(Tag.incident(incident), IncidentEvent.NarrativeRecorded.class).stream()
                        .max(Comparator.<Recorded<?>, OffsetDateTime>comparing(
                                        Recorded::at, OffsetDateTime.timeLineOrder())
                                .thenComparingLong(Recorded::position))
                        .map(latest -> EventView.of(latest, history.amendments()))
                        .orElse(null));
    }
}
