package org.gridledger.web.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.EventMessageHandler;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.inmemory.InMemoryTokenStore;
import org.gridledger.app.LedgerEngine;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/**
 * Announces each new position, whichever process wrote it, from an Axon streaming processor. It keeps only the latest,
 * so a listener that falls behind costs no memory and delays nobody.
 */
@Singleton
public final class EventFeed {
    private static final int BATCH_EVENTS = 256;
    private static final int STOP_CHECK_MILLIS = 200;

    private final LedgerEngine engine;
    private final Sinks.Many<Long> latest = Sinks.many().replay().latest();
    private @Nullable TrackingEventProcessor processor;
    private boolean ended;

    EventFeed(LedgerEngine engine) {
        this.engine = engine;
    }

    /** The latest position and then each later one. The processor starts with the first listener. */
    synchronized Flux<Long> positions() {
        if (processor == null && !ended) {
            long head = engine.ledger().size();
            announce(head);
            processor = processorAfter(head);
            processor.start();
        }
        return latest.asFlux();
    }

    private TrackingEventProcessor processorAfter(long position) {
        EventMessageHandler handler = (EventMessage<?> message) -> announce(Long.parseLong(message.getIdentifier()));
        return TrackingEventProcessor.builder()
                .name("event-feed")
                .messageSource(engine.eventStore())
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(handler)
                        .build())
                // No durable token is needed, since each client sends its own position in Last-Event-ID.
                .tokenStore(new InMemoryTokenStore())
                .transactionManager(NoTransactionManager.INSTANCE)
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andBatchSize(BATCH_EVENTS)
                        .andEventAvailabilityTimeout(STOP_CHECK_MILLIS, TimeUnit.MILLISECONDS)
                        .andInitialTrackingToken(source -> new GlobalSequenceTrackingToken(position)))
                .build();
    }

    private synchronized Sinks.EmitResult announce(long position) {
        return latest.tryEmitNext(position);
    }

    /** Ends every stream, which would otherwise keep a graceful stop waiting. */
    @PreDestroy
    public void end() {
        TrackingEventProcessor running;
        synchronized (this) {
            ended = true;
            latest.emitComplete(Sinks.EmitFailureHandler.FAIL_FAST);
            running = processor;
        }
        if (running != null) {
            running.shutDown();
        }
    }
}
