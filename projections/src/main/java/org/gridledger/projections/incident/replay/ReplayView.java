package org.gridledger.projections.incident.replay;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.text.PublicName;

/** An incident, step by step. */
@PublicName("ReplayView")
public record ReplayView(long position, String incident, String title, Qualified<List<Step>> steps) implements View {

    /** One event, what it changed, and how things stood after it. */
    @PublicName("org.gridledger.projections.replay.ReplayView.Step")
    public record Step(
            long position,
            OffsetDateTime at,
            TimePrecision precision,
            String type,
            String summary,
            String source,
            EntryStatus status,
            List<String> changes,
            SecurityState secureState,
            IncidentEvent.Verdict verdict) {}
}
