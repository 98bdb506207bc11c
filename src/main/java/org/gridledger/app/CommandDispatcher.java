package org.gridledger.app;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.AggregateNotFoundException;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommandTypes;
import org.gridledger.events.Provenance;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.ledger.axon.LedgerStorageEngine;

/** Carries commands over Axon's command bus to their aggregates, and their events into a pending commit. */
final class CommandDispatcher implements AutoCloseable {
    /** How soon a streaming processor sees what another process, or a commit just finished, has written. */
    private static final int POLL_MILLIS = 100;

    /** Tells Axon to create an aggregate, and goes no further. A new one would record a stack trace each time. */
    private final AggregateNotFoundException emptyStream =
            new AggregateNotFoundException("", "the stream has no events");

    private final LedgerStorageEngine storage;
    private final EmbeddedEventStore eventStore;
    private final SimpleCommandBus bus = SimpleCommandBus.builder().build();
    private final Map<Class<?>, Object> subscriptions = new ConcurrentHashMap<>();

    CommandDispatcher(Ledger ledger) {
        storage = new LedgerStorageEngine(ledger);
        eventStore = EmbeddedEventStore.builder()
                .storageEngine(storage)
                .fetchDelay(POLL_MILLIS)
                .timeUnit(TimeUnit.MILLISECONDS)
                .build();
        bus.registerHandlerInterceptor(
                new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(LedgerStorageEngine.PROVENANCE)));
    }

    EventStore eventStore() {
        return eventStore;
    }

    /** Has a command's aggregate decide it. Its event is in the commit on return; a refusal is thrown. */
    void decide(String name, Command command, Provenance provenance, PendingCommit commit) {
        subscriptions.computeIfAbsent(CommandTypes.named(name).aggregate(), this::subscribe);
        KeptAggregates.of(commit).prepareFor(command.stream());
        CompletableFuture<CommandResultMessage<?>> result = new CompletableFuture<>();
        rethrowFailure(storage.within(commit, () -> {
            bus.dispatch(
                    new GenericCommandMessage<>(command, Map.of(LedgerStorageEngine.PROVENANCE, provenance)),
                    (sent, outcome) -> result.complete(outcome));
            return result.join();
        }));
    }

    /** Lets a handler's refusal reach the caller as it was thrown. */
    private static void rethrowFailure(CommandResultMessage<?> result) {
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

    /** The ledger runs one writer at a time, so aggregates need no locks of their own. */
    private <A> Object subscribe(Class<A> aggregate) {
        EventSourcingRepository.Builder<A> settings = EventSourcingRepository.builder(aggregate)
                .eventStore(eventStore)
                .lockFactory(NullLockFactory.INSTANCE);
        EventSourcingRepository<A> repository = new EventSourcingRepository<>(settings) {
            @Override
            protected EventSourcedAggregate<A> doLoadWithLock(String stream, Long expectedVersion) {
                KeptAggregates kept = KeptAggregates.of(storage.pendingCommit());
                EventSourcedAggregate<A> loaded = kept.get(stream, aggregate);
                if (loaded == null) {
                    loaded = super.doLoadWithLock(stream, expectedVersion);
                    kept.keep(stream, loaded);
                }
                return loaded;
            }

            @Override
            protected DomainEventStream readEvents(String stream) {
                DomainEventStream events = super.readEvents(stream);
                if (!events.hasNext()) {
                    throw emptyStream;
                }
                return events;
            }
        };
        return AggregateAnnotationCommandHandler.<A>builder()
                .aggregateType(aggregate)
                .repository(repository)
                .commandTargetResolver(message ->
                        new VersionedAggregateIdentifier((Object) ((Command) message.getPayload()).stream(), null))
                .build()
                .subscribe(bus);
    }

    @Override
    public void close() {
        eventStore.shutDown();
    }
}
