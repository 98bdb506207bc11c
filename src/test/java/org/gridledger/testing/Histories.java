package org.gridledger.testing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.binding.Json;
import org.gridledger.events.Event;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;

/** Builds a history from events alone, for testing a projection without a store. */
public final class Histories {
    private static final OffsetDateTime RECORDED_AT = time("2026-12-01 00:00");

    private Histories() {}

    public static OffsetDateTime time(String text) {
        return MarketTime.NEM.parse(text);
    }

    public static History historyOf(Event... events) {
        return historyOf(List.of(events));
    }

    public static History historyOf(List<? extends Event> events) {
        return new History(logOf(events), null);
    }

    /** The events at positions 1, 2, 3 and so on. One that has an incident field names that incident. */
    public static EventLog logOf(List<? extends Event> events) {
        List<Recorded<Event>> recorded = new ArrayList<>();
        for (Event event : events) {
            String incident = Json.STORED.valueToTree(event).path("incident").textValue();
            Provenance synthetic =
                    new Provenance(null, incident, null, "synthetic", null, null, null, null, null, null);
            recorded.add(new Recorded<>(recorded.size() + 1, RECORDED_AT, synthetic, event));
        }
        return new ListedEvents(recorded, recorded.size());
    }
}
