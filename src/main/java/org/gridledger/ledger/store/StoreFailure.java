package org.gridledger.ledger.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The store could not be read or written, through no fault of the input. The message says what to do. */
public final class StoreFailure extends RuntimeException {
    private final @Nullable String damage;
    private final boolean replaced;

    public StoreFailure(String message, @Nullable Throwable cause) {
        this(message, cause, null, false);
    }

    private StoreFailure(String message, @Nullable Throwable cause, @Nullable String damage, boolean replaced) {
        super(message, cause);
        this.damage = damage;
        this.replaced = replaced;
    }

    /** The store holds something that no commit can have written. */
    public static StoreFailure damaged(String how, @Nullable Throwable cause) {
        return new StoreFailure(
                "The ledger is damaged: " + how
                        + ". Run gridledger verify. If only the index is damaged, gridledger rebuild mends it; otherwise restore it from a backup.",
                cause,
                how,
                false);
    }

    /** How the store is damaged; empty if it was only out of reach. */
    public Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    /** The store no longer holds events that this process has read from it or written to it. */
    public static StoreFailure replaced(String message) {
        return new StoreFailure(message, null, null, true);
    }

    public boolean isReplaced() {
        return replaced;
    }
}
