package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.gridledger.binding.Doc;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

@Doc("Compare two constraint equations, or two versions of one.")
public record ComparisonQuery(
        String equation,

        @Doc("Take its version in force at this time; by default, the latest.") @Nullable
        OffsetDateTime effective,

        @Doc("Take this one of the versions that share an effective time.") @Nullable
        Integer versionNo,

        @Doc("The other equation. With no other named or dated, the version before this one is set first.") @Nullable
        String with,

        @Doc("Take the other's version in force at this time.") @Nullable
        OffsetDateTime withEffective,

        @Doc("The other's version number.") @Nullable Integer withVersionNo)
        implements Query<ComparisonView> {
    @Override
    public ComparisonView answer(History history) {
        EquationVersions equations = new EquationVersions(history);
        EquationVersion named = equations.version(equation, effective, versionNo);
        if (with != null) {
            return compared(history, named, equations.version(with, withEffective, withVersionNo));
        }
        if (withEffective != null || withVersionNo != null) {
            return compared(
                    history,
                    named,
                    equations.version(
                            equation, Objects.requireNonNullElse(withEffective, named.effective()), withVersionNo));
        }
        List<EquationVersion> versions = equations.versions(equation);
        int index = versions.indexOf(named);
        BadInput.unless(
                index > 0, named.title() + " is the earliest on record. Name another equation to compare it with.");
        return compared(history, versions.get(index - 1), named);
    }

    private static ComparisonView compared(History history, EquationVersion first, EquationVersion second) {
        return new ComparisonView(history.position(), first, second, FormulaDifference.between(first, second));
    }
}
