package org.gridledger.app.summaries;

import java.util.function.LongConsumer;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.gridledger.ledger.store.SummaryStore;
import org.jspecify.annotations.Nullable;

/**
 * The processor's durable token, which is stored in one value with the days that it accounts for. Claims are needless:
 * whichever of two processes writes last leaves a value that is right for its own position.
 */
final class SummaryTokenStore implements TokenStore {
    private final SummaryStore store;
    private final SummaryUpdate update;
    private final LongConsumer onStored;
    private long stored;

    SummaryTokenStore(SummaryStore store, SummaryUpdate update, LongConsumer onStored) {
        this.onStored = onStored;
        this.store = store;
        this.update = update;
        this.stored = update.position();
    }

    @Override
    public void storeToken(@Nullable TrackingToken token, String processor, int segment) {
        long position = token == null ? 0 : token.position().orElse(0);
        if (position != update.position()) {
            throw new IllegalStateException(
                    "the token is at " + position + ", but the summaries are at " + update.position());
        }
        if (position != stored) {
            store.replace(update.finish().bytes());
            stored = position;
            onStored.accept(position);
        }
    }

    @Override
    public TrackingToken fetchToken(String processor, int segment) {
        return new GlobalSequenceTrackingToken(stored);
    }

    @Override
    public int[] fetchSegments(String processor) {
        return new int[] {0};
    }

    @Override
    public void releaseClaim(String processor, int segment) {}
}
