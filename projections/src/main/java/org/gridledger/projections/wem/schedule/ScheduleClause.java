package org.gridledger.projections.wem.schedule;

import java.math.BigDecimal;

/** The branches of clause 6.15.1, as RC_2010_23 proposes it. Quantities are MWh, and consumption is negative. */
public enum ScheduleClause {
    /** No instruction, and metered at or above the quantity: the tolerance is added, up to the metered schedule. */
    A_I("6.15.1(a)(i)"),
    /** No instruction, and metered below the quantity: the tolerance is taken off, down to the metered schedule. */
    A_II("6.15.1(a)(ii)"),
    /** Instructed, and metered within tolerance: the metered schedule. */
    B_I("6.15.1(b)(i)"),
    /** Instructed, and metered outside tolerance: the quantity itself. */
    B_II("6.15.1(b)(ii)");

    private final String number;

    ScheduleClause(String number) {
        this.number = number;
    }

    /** Clauses 6.15.1A and 6.15.1B bring the quantity within what the facility could have done. */
    static BigDecimal adjusted(BigDecimal initq, BigDecimal cmax, BigDecimal smax, BigDecimal msq) {
        return initq.max(cmax.min(msq)).min(smax.max(msq));
    }

    static ScheduleClause applying(boolean instructed, BigDecimal quantity, BigDecimal msq, BigDecimal tolerance) {
        if (instructed) {
            return msq.subtract(quantity).abs().compareTo(tolerance) <= 0 ? B_I : B_II;
        }
        return msq.compareTo(quantity) >= 0 ? A_I : A_II;
    }

    BigDecimal schedule(BigDecimal quantity, BigDecimal msq, BigDecimal tolerance) {
        return switch (this) {
            case A_I -> quantity.add(tolerance).min(msq);
            case A_II -> quantity.subtract(tolerance).max(msq);
            case B_I -> msq;
            case B_II -> quantity;
        };
    }

    String number() {
        return number;
    }
}
