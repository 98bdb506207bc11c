package org.gridledger.web.access;

import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;

/** Holds each caller to a steady rate, with bursts of up to a second's worth. */
@Singleton
final class RateLimit {
    private static final long SECOND_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int SWEEP_AT_CALLERS = 10_000;

    private final int perSecond;

    /** When each caller's requests so far would have ended, had they come at the steady rate. */
    private final Map<String, Long> paidUntil = new ConcurrentHashMap<>();

    RateLimit(AccessPolicy policy) {
        this.perSecond = policy.requestsPerSecond();
    }

    void admit(Supplier<String> caller) {
        if (perSecond == 0) {
            return;
        }
        long now = System.nanoTime();
        if (paidUntil.size() >= SWEEP_AT_CALLERS) {
            paidUntil.values().removeIf(until -> until - now < 0);
        }
        paidUntil.compute(caller.get(), (name, until) -> {
            long owed = (until == null ? 0 : Math.max(0, until - now)) + SECOND_NANOS / perSecond;
            if (owed > SECOND_NANOS) {
                throw HttpProblemException.forNow(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "The limit is " + Text.count(perSecond, "request")
                                + " a second. Slow down, or look intervals up in a batch.");
            }
            return now + owed;
        });
    }
}
