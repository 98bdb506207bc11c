package org.gridledger.projections.incident;

import java.util.Comparator;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.IncidentsView.Summary;

@Doc("List the incidents.")
public record IncidentsQuery() implements Query<IncidentsView> {
    @Override
    public IncidentsView answer(History history) {
        List<Summary> incidents = history.incidents().stream()
                .map(opened -> Summary.of(history, opened))
                .sorted(Comparator.comparing(Summary::from).thenComparing(Summary::incident))
                .toList();
        return new IncidentsView(history.position(), incidents);
    }
}
