package org.gridledger.projections.nem.reruns;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Off-line re-runs, in the order that they were made. */
@PublicName("RerunsView")
public record RerunsView(long position, @Nullable String incident, List<Rerun> reruns) implements View {
    /** One interval, solved again with a change. */
    @PublicName("Rerun")
    public record Rerun(DispatchInterval interval, String change, List<Line> lines, List<Evidence> evidence) {}

    /** What a line measures. */
    public enum Measure {
        PRICE,
        FLOW,
        TARGET,
        LHS,
        RHS,
        MARGINAL_VALUE,
        VIOLATION
    }

    /**
     * One quantity in both results. A null is a value that is not on record.
     *
     * @param subject the region, interconnector, unit or equation
     * @param difference the re-run less the published result
     */
    @PublicName("Line")
    public record Line(
            Measure measure,
            String subject,
            @Nullable BigDecimal published,
            @Nullable BigDecimal rerun,
            @Nullable BigDecimal difference) {
        static Line of(Measure measure, Object subject, @Nullable BigDecimal published, @Nullable BigDecimal rerun) {
            return new Line(
                    measure,
                    subject.toString(),
                    published,
                    rerun,
                    published == null || rerun == null ? null : Decimals.canonical(rerun.subtract(published)));
        }
    }
}
