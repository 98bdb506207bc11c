package org.gridledger.projections.incident;

import java.util.List;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;

/** One incident, by any name that it has had, as a list of one. Unlike the list of all, it answers for an incident whose window had not begun. */
public record IncidentQuery(String incident) implements Query<IncidentsView> {
    @Override
    public IncidentsView answer(History history) {
        return new IncidentsView(
                history.position(),
                List.of(IncidentsView.Summary.of(history, history.incident(history.presentNameOf(incident)))));
    }
}
