package org.gridledger.projections.nem.equations;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * An equation's two sides, in MW, from given values. A side is null if any value that it needs is missing.
 *
 * @param headroom how far the left side is inside its limit; negative if it is past it
 * @param missing what is needed for the sides that are null
 * @param revisedInWords later revisions, whose figures are not on record
 */
@PublicName("EvaluationView")
public record EvaluationView(
        long position,
        String equation,
        String versionName,
        @Nullable BigDecimal lhs,
        @Nullable BigDecimal rhs,
        @Nullable BigDecimal headroom,
        YesNoUnknown satisfied,
        List<String> missing,
        List<Product> working,
        List<Evidence> revisedInWords,
        List<Evidence> evidence)
        implements View {
    /** Which sum a product is in. */
    public enum Sum {
        LHS,
        RHS,
        FEEDBACK
    }

    /**
     * A factor times a value. On the right side, the factor includes the scale.
     *
     * @param assumed whether the value is the one given for all unlisted terms
     */
    @PublicName("Product")
    public record Product(
            Sum sum,
            String term,
            BigDecimal factor,
            @Nullable BigDecimal value,
            boolean assumed,
            @Nullable BigDecimal product) {}
}
