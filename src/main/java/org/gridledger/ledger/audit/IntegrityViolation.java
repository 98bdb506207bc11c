package org.gridledger.ledger.audit;

import java.util.function.Consumer;
import org.gridledger.ledger.store.StoreFailure;
import org.jspecify.annotations.Nullable;

/** Something wrong with a ledger, and the first position that it casts doubt on, if one can be named. */
public record IntegrityViolation(@Nullable Long position, String message) {
    /** Stops work that must not go on from a damaged ledger. */
    public static final Consumer<IntegrityViolation> STOP = violation -> {
        throw StoreFailure.damaged(violation.message(), null);
    };

    public static IntegrityViolation at(long position, String what) {
        return new IntegrityViolation(position, "position " + position + " " + what);
    }
}
