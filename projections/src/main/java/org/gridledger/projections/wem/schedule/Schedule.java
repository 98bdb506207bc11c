package org.gridledger.projections.wem.schedule;

import java.math.BigDecimal;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;

/**
 * A dispatch schedule, worked from one quantity.
 *
 * @param deviationMwh the metered schedule less the dispatch schedule
 */
@PublicName("Schedule")
public record Schedule(BigDecimal quantityMwh, String clause, BigDecimal scheduleMwh, BigDecimal deviationMwh) {
    static Schedule of(boolean instructed, BigDecimal quantity, BigDecimal msq, BigDecimal tolerance) {
        Clause clause = Clause.applying(instructed, quantity, msq, tolerance);
        BigDecimal schedule = clause.schedule(quantity, msq, tolerance);
        return new Schedule(
                Decimals.canonical(quantity),
                clause.number(),
                Decimals.canonical(schedule),
                Decimals.canonical(msq.subtract(schedule)));
    }
}
