package org.gridledger.app;

import org.axonframework.messaging.ResultMessage;

/** Unwraps the result of a message, so that a handler's refusal reaches the caller as it was thrown. */
final class AxonResults {
    private AxonResults() {}

    static <T> T of(ResultMessage<T> result) {
        rethrowFailure(result);
        return result.getPayload();
    }

    static void rethrowFailure(ResultMessage<?> result) {
        Throwable failure = result.optionalExceptionResult().orElse(null);
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new IllegalStateException(failure);
        }
    }
}
