package org.gridledger.app.summaries;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.EventMessageHandler;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.StoreFailure;

/** Runs the Axon event processor that keeps the summaries, from its stored token up to a position. */
final class SummaryProcessor {
    /** The token is stored after this many slices, so a killed run loses a second or two of work. */
    static final int SLICES_IN_A_BATCH = 128;

    private SummaryProcessor() {}

    /** Returns once the summaries are stored up to {@code end}. If interrupted, it stops after the slice in hand. */
    static void run(StoredLedger ledger, SummarySnapshot from, long end, int slicesInABatch)
            throws InterruptedException {
        run(ledger, new SummaryUpdate(ledger, from, null), end, slicesInABatch);
    }

    static void run(StoredLedger ledger, SummaryUpdate update, long end, int slicesInABatch)
            throws InterruptedException {
        CompletableFuture<Long> finished = new CompletableFuture<>();
        SummaryTokenStore tokens = new SummaryTokenStore(ledger.store().summaries(), update, stored -> {
            if (stored == end) {
                finished.complete(stored);
            }
        });
        EventMessageHandler handler = slice -> {
            if (finished.isDone()) {
                throw new CancellationException();
            }
            update.advanceTo((Long) slice.getPayload());
            return true;
        };
        TrackingEventProcessor processor = TrackingEventProcessor.builder()
                .name("daily-summaries")
                .messageSource(token -> new LedgerSlices(token, end, update::endOfSliceAfter))
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(handler)
                        .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                        .build())
                // Axon would retry for ever. The next run starts again from the stored token instead.
                .errorHandler(failure -> finished.completeExceptionally(failure.error()))
                .tokenStore(tokens)
                .storingTokensAfterProcessing()
                .transactionManager(NoTransactionManager.INSTANCE)
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andBatchSize(slicesInABatch)
                        .andEventAvailabilityTimeout(1, TimeUnit.MILLISECONDS))
                .build();
        processor.start();
        try {
            // An Error, such as running out of memory, stops the processor without reaching its error handler.
            while (!finished.isDone() && processor.isRunning()) {
                awaitBriefly(finished);
            }
            if (!finished.isDone()) {
                throw new StoreFailure("The processor that keeps the daily summaries stopped.", null);
            }
            finished.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof StoreFailure failure
                    ? failure
                    : new StoreFailure(String.valueOf(e.getCause()), e.getCause());
        } finally {
            finished.cancel(false);
            processor.shutDown();
        }
    }

    private static void awaitBriefly(CompletableFuture<Long> finished) throws InterruptedException, ExecutionException {
        try {
            finished.get(1, TimeUnit.SECONDS);
        } catch (TimeoutException stillWorking) {
            // The caller looks again.
        }
    }
}
