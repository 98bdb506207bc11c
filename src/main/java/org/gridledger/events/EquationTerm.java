package org.gridledger.events;

import java.math.BigDecimal;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A term on the left side of a constraint equation: a quantity that dispatch can move, and its factor.
 *
 * @param service the ancillary service, by AEMO's name for it; null for energy
 */
@PublicName("EquationTerm")
public record EquationTerm(Kind kind, String name, @Nullable String service, BigDecimal factor) {
    /** What the name is the name of. */
    public enum Kind {
        UNIT,
        CONNECTION_POINT,
        INTERCONNECTOR,
        REGION
    }

    /** Tells it from the equation's other terms: {@code NSW1 RAISE6SEC}. */
    public String label() {
        return service == null ? name : name + " " + service;
    }
}
