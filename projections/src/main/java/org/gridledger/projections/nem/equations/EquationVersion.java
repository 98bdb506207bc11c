package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.EquationEvent.Particulars;
import org.gridledger.events.EquationTerm;
import org.gridledger.events.RightSide;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One version of an equation, as far as it is on record.
 *
 * @param inForceFrom when it was both effective and authorised
 * @param particulars null if only its factors were imported
 * @param lhs largest factor first
 * @param missingTables the factor tables that may hold more of its left side; empty if that is known to be whole
 * @param rhs null unless an author entered it: AEMO's factor tables do not have it
 * @param revisedInWords the revisions before the next version, whose figures are not on record
 */
@PublicName("Formula")
public record EquationVersion(
        String equation,
        OffsetDateTime effective,
        int versionNo,
        String versionName,
        OffsetDateTime inForceFrom,
        @Nullable Particulars particulars,
        List<EquationTerm> lhs,
        List<EquationTerm.Kind> missingTables,
        @Nullable RightSide rhs,
        @Nullable RightSide predispatchRhs,
        List<Evidence> revisedInWords,
        List<Evidence> evidence) {
    public String title() {
        return equation + ", " + versionName;
    }
}
