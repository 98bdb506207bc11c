package org.gridledger.projections.nem.congestion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.equations.EquationVersion;
import org.gridledger.projections.nem.equations.EquationVersions;
import org.gridledger.projections.nem.equations.FormulationCheck;
import org.gridledger.projections.nem.ratings.RatingChanges;

/** Findings that depend on ratings and constraint equations. */
public final class CongestionFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>(RatingChanges.findings(
                history, new QueryWindow(incident.incident(), incident.window(), incident.scope())));
        EquationVersions equations = new EquationVersions(history);
        for (String equation : equations.namesIn(incident)) {
            equations
                    .appliedDuring(equation, incident.window())
                    .forEach(version -> misformulated(version).ifPresent(findings::add));
        }
        return findings;
    }

    private static Optional<Finding> misformulated(EquationVersion formula) {
        List<String> breaches = FormulationCheck.of(formula).breaches();
        return breaches.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "equation-misformulated",
                        formula.title() + ", breaks the formulation rules: " + String.join("; ", breaches) + ".",
                        formula.evidence()));
    }
}
