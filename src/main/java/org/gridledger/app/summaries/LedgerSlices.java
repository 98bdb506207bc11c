package org.gridledger.app.summaries;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.messaging.GenericMessage;
import org.jspecify.annotations.Nullable;

/**
 * A stream with one message for each slice of a ledger's events, up to a position. A message's payload is its slice's
 * last position. A message for every event would cost more than summarising it does.
 */
final class LedgerSlices implements BlockingStream<TrackedEventMessage<?>> {
    private final long end;
    private final LongUnaryOperator endOfSliceAfter;
    private long position;

    LedgerSlices(@Nullable TrackingToken after, long end, LongUnaryOperator endOfSliceAfter) {
        this.endOfSliceAfter = endOfSliceAfter;
        this.position = after == null ? 0 : after.position().orElse(0);
        this.end = end;
    }

    private long nextPosition() {
        return Math.min(end, endOfSliceAfter.applyAsLong(position));
    }

    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        long last = nextPosition();
        return position >= end
                ? Optional.empty()
                : Optional.of(new GenericTrackedEventMessage<>(
                        new GlobalSequenceTrackingToken(last),
                        new GenericEventMessage<>(
                                new GenericMessage<>(Long.toString(last), last, Map.of()), Instant::now)));
    }

    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        if (position >= end) {
            unit.sleep(timeout);
        }
        return position < end;
    }

    @Override
    public TrackedEventMessage<?> nextAvailable() {
        TrackedEventMessage<?> next = peek().orElseThrow();
        position = nextPosition();
        return next;
    }

    @Override
    public void close() {}
}
