package org.gridledger.projections.incident.log;

import java.util.List;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;

/** The events at some positions, with their envelopes. */
public record CitedQuery(List<Long> positions) implements Query<EventsView> {
    @Override
    public EventsView answer(History history) {
        return new EventsView(
                history.position(),
                positions.stream()
                        .flatMap(position -> history.log().get(position).stream())
                        .filter(recorded -> !history.isStrict() || history.isKnown(recorded))
                        .map(recorded -> EventView.of(recorded, history.amendments()))
                        .toList(),
                null);
    }
}
