package org.gridledger.projections.nem.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.jspecify.annotations.Nullable;

@Doc("List the constraint equations on record, or an incident's, each with its formulation check.")
public record EquationsQuery(
        @Nullable String incident,

        @Doc("Only names that contain this, in any case.") @Nullable
        String containing) implements Query<EquationsView> {
    private static final int MAX_LISTED = 500;

    @Override
    public EquationsView answer(History history) {
        EquationVersions equations = new EquationVersions(history);
        IncidentOpened opened =
                incident == null ? null : history.incident(incident).event();
        String wanted = Objects.requireNonNullElse(containing, "").toUpperCase(Locale.ROOT);
        List<String> names = (opened == null ? equations.names() : equations.namesIn(opened))
                .stream()
                        .filter(name -> name.toUpperCase(Locale.ROOT).contains(wanted))
                        .toList();
        List<EquationsView.Listed> listed = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), MAX_LISTED))) {
            List<EquationVersion> versions = equations.versions(name);
            (opened == null ? versions : equations.appliedDuring(name, opened.window()))
                    .stream()
                            .reduce((earlier, later) -> later)
                            .ifPresent(formula -> listed.add(new EquationsView.Listed(
                                    name,
                                    formula.effective(),
                                    formula.versionNo(),
                                    versions.size(),
                                    formula.lhs().size(),
                                    FormulationCheck.of(formula).passes(),
                                    formula.particulars() == null
                                            ? null
                                            : formula.particulars().description(),
                                    formula.evidence())));
        }
        return new EquationsView(history.position(), incident, listed, Math.max(0, names.size() - MAX_LISTED));
    }
}
