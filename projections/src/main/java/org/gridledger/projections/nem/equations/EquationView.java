package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A version of an equation, with the equation's history.
 *
 * @param unitsAt the units at each of its connection points, where DUDETAILSUMMARY gives them
 */
@PublicName("EquationView")
public record EquationView(
        long position,
        EquationVersion formula,
        FormulationCheck formulation,
        List<TermRank> ranking,
        Map<String, List<String>> unitsAt,
        List<Change> history)
        implements View {
    /**
     * A version, or a revision that is on record in words only.
     *
     * @param versionNo null for a revision in words
     * @param differences how many of its figures differ from those of the version before; null if there is none
     */
    @PublicName("Change")
    public record Change(
            OffsetDateTime effective,
            @Nullable Integer versionNo,
            @Nullable String change,
            @Nullable Integer differences,
            List<Evidence> evidence) {}
}
