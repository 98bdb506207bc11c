package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.binding.Doc;
import org.gridledger.events.BiddingEvent.UnitLocated;
import org.gridledger.events.ConstraintEvent.ConstraintRevised;
import org.gridledger.events.EquationTerm;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.jspecify.annotations.Nullable;

@Doc("Show a constraint equation: its terms, formulation check, the units that it moves, and its history.")
public record EquationQuery(
        String equation,

        @Doc("Take the version in force at this time; by default, the latest.") @Nullable
        OffsetDateTime effective,

        @Doc("Take this one of the versions that share an effective time.") @Nullable
        Integer versionNo)
        implements Query<EquationView> {
    @Override
    public EquationView answer(History history) {
        EquationVersions equations = new EquationVersions(history);
        EquationVersion formula = equations.version(equation, effective, versionNo);
        return new EquationView(
                history.position(),
                formula,
                FormulationCheck.of(formula),
                TermRank.of(formula),
                unitsAt(history, formula),
                changes(history, equations.versions(equation)));
    }

    private List<EquationView.Change> changes(History history, List<EquationVersion> versions) {
        List<EquationView.Change> changes = new ArrayList<>();
        EquationVersion before = null;
        for (EquationVersion version : versions) {
            changes.add(new EquationView.Change(
                    version.effective(),
                    version.versionNo(),
                    version.particulars() == null ? null : version.particulars().change(),
                    before == null
                            ? null
                            : FormulaDifference.between(before, version).size(),
                    version.evidence()));
            before = version;
        }
        history.select(ConstraintRevised.tagOf(equation), ConstraintRevised.class)
                .forEach(revised -> changes.add(new EquationView.Change(
                        revised.at(), null, revised.event().change(), null, List.of(Evidence.of(revised)))));
        changes.sort(Comparator.comparing(EquationView.Change::effective));
        return changes;
    }

    private static Map<String, List<String>> unitsAt(History history, EquationVersion formula) {
        Map<String, List<String>> points = new TreeMap<>();
        formula.lhs().stream()
                .filter(term -> term.kind() == EquationTerm.Kind.CONNECTION_POINT)
                .forEach(term -> {
                    List<String> units =
                            history.select(UnitLocated.connectedAt(term.name()), UnitLocated.class).stream()
                                    .map(location -> location.event().unit())
                                    .distinct()
                                    .filter(unit -> isAt(history, unit, term.name(), formula.effective()))
                                    .sorted()
                                    .toList();
                    if (!units.isEmpty()) {
                        points.put(term.label(), units);
                    }
                });
        return points;
    }

    private static boolean isAt(History history, String unit, String connectionPoint, OffsetDateTime time) {
        return UnitLocated.inForce(history.select(UnitLocated.tagOf(unit), UnitLocated.class), time)
                .filter(location -> location.connectionPoint().equals(connectionPoint))
                .isPresent();
    }
}
