package org.gridledger.events;

import java.math.BigDecimal;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** How one constraint equation came out of a dispatch run. */
@PublicName("ConstraintResult")
public record ConstraintResult(
        String equation,
        @Nullable BigDecimal marginalValue,
        @Nullable BigDecimal violationMw,
        @Nullable BigDecimal lhs,
        @Nullable BigDecimal rhs) {

    /** An equation binds when its marginal value is not zero. It is usually negative. */
    public YesNoUnknown bound() {
        if (marginalValue == null) {
            return YesNoUnknown.UNKNOWN;
        }
        return marginalValue.signum() != 0 ? YesNoUnknown.YES : YesNoUnknown.NO;
    }

    public boolean isViolated() {
        return violationMw != null && violationMw.signum() != 0;
    }

    String describe() {
        return equation + (violationMw == null ? "" : " violated by " + Decimals.plain(violationMw) + " MW");
    }
}
