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
public record DispatchSchedule(BigDecimal quantityMwh, String clause, BigDecimal scheduleMwh, BigDecimal deviationMwh) {
    static DispatchSchedule of(boolean instructed, BigDecimal quantity, BigDecimal msq, BigDecimal tolerance) {
        ScheduleClause clause = ScheduleClause.applying(instructed, quantity, msq, tolerance);
        BigDecimal schedule = clause.schedule(quantity, msq, tolerance);
        return new DispatchSchedule(
                Decimals.canonical(quantity),
                clause.number(),
                Decimals.canonical(schedule),
                Decimals.canonical(msq.subtract(schedule)));
    }
}
