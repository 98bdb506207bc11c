package org.gridledger.log;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a caller stop a query part-way. A thread cannot safely be stopped from outside, so code that works through events
 * calls {@link #check} for each one. The caller's test is held by the thread, so it reaches every query that the work asks.
 */
public final class Cancellation {
    private static final int CHECKS_BETWEEN_TESTS = 64;
    private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

    private final Runnable throwIfCancelled;
    private long checks;

    private Cancellation(Runnable throwIfCancelled) {
        this.throwIfCancelled = throwIfCancelled;
    }

    /** Does work that only reads, and ends it with whatever {@code throwIfCancelled} throws. */
    public static <T> T during(Runnable throwIfCancelled, Supplier<T> work) {
        Cancellation outer = CURRENT.get();
        CURRENT.set(new Cancellation(throwIfCancelled));
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Throws if this thread's work has been cancelled. It costs a few nanoseconds. */
    public static void check() {
        Cancellation current = CURRENT.get();
        if (current != null && current.checks++ % CHECKS_BETWEEN_TESTS == 0) {
            current.throwIfCancelled.run();
        }
    }
}
