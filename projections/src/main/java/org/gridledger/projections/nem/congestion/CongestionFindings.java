package org.gridledger.projections.nem.congestion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.Window;
import org.gridledger.projections.nem.equations.Formula;
import org.gridledger.projections.nem.equations.Formulation;
import org.gridledger.projections.nem.equations.Library;
import org.gridledger.projections.nem.ratings.Ratings;

/** Findings that depend on ratings and constraint equations. */
public final class CongestionFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>(
                Ratings.findings(history, new Window(incident.incident(), incident.window(), incident.scope())));
        Library library = new Library(history);
        for (String equation : library.namesIn(incident)) {
            List<Formula> versions = library.versions(equation);
            Optional<Formula> atStart = Library.inForce(versions, incident.from());
            versions.stream()
                    .filter(version -> atStart.equals(Optional.of(version))
                            || (version.effective().isAfter(incident.from())
                                    && !version.effective().isAfter(incident.to())))
                    .forEach(version -> misformulated(version).ifPresent(findings::add));
        }
        return findings;
    }

    private static Optional<Finding> misformulated(Formula formula) {
        List<String> breaches = Formulation.of(formula).breaches();
        return breaches.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "equation-misformulated",
                        formula.title() + ", breaks the formulation rules: " + String.join("; ", breaches) + ".",
                        formula.evidence()));
    }
}
