package org.gridledger.ledger.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The store could not be read or written, through no fault of the input. The message says what to do. */
public final class StoreFailure extends RuntimeException {
    private final @Nullable String damage;

    public StoreFailure(String message, @Nullable Throwable cause) {
        this(message, cause, null);
    }

    private StoreFailure(String message, @Nullable Throwable cause, @Nullable String damage) {
        super(message, cause);
        this.damage = damage;
    }

    /** The store holds something that no commit can have written. */
    public static StoreFailure damaged(String how, @Nullable Throwable cause) {
        return new StoreFailure(
                "The ledger is damaged: " + how + ". Run gridledger verify, and restore it from a backup.", cause, how);
    }

    /** How the store is damaged; empty if it was only out of reach. */
    public Optional<String> damage() {
        return Optional.ofNullable(damage);
    }
}
