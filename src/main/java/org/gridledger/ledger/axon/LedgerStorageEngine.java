package org.gridledger.ledger.axon;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.axonframework.messaging.GenericMessage;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.Amendments;
import org.gridledger.log.EventLog;
import org.jspecify.annotations.Nullable;

/**
 * Axon's view of the ledger. A tracking token is a position, and an event's timestamp is its {@code recordedAt}.
 *
 * <p>Sequence numbers are not stored. Imported facts join an aggregate's stream and retracted ones leave it, so they are
 * counted on reading; the ledger's one order, not a sequence number, keeps two writers from both deciding.
 */
public final class LedgerStorageEngine implements EventStorageEngine {
    /** The metadata key of a message's {@link Provenance}. */
    public static final String PROVENANCE = "provenance";

    private static final int BATCH_EVENTS = 256;
    private static final ThreadLocal<@Nullable PendingCommit> PENDING_COMMIT = new ThreadLocal<>();

    private final Ledger ledger;

    public LedgerStorageEngine(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Runs work on this thread with all its reads and appends going to one pending commit. */
    public <T> T within(PendingCommit commit, Supplier<T> work) {
        PENDING_COMMIT.set(commit);
        try {
            return work.get();
        } finally {
            PENDING_COMMIT.remove();
        }
    }

    /** The commit that this thread is working {@link #within}. */
    public PendingCommit pendingCommit() {
        PendingCommit commit = PENDING_COMMIT.get();
        if (commit == null) {
            throw new IllegalStateException(
                    "events are appended within a pending commit, where their rules were checked");
        }
        return commit;
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> messages) {
        PendingCommit commit = pendingCommit();
        for (EventMessage<?> message : messages) {
            Provenance provenance = (Provenance) message.getMetaData().getOrDefault(PROVENANCE, Provenance.NONE);
            commit.append(new NewEvent((Event) message.getPayload(), provenance));
        }
    }

    @Override
    public DomainEventStream readEvents(String stream, long firstSequenceNumber) {
        PendingCommit commit = PENDING_COMMIT.get();
        EventLog log = commit != null ? commit : ledger.at(ledger.size());
        AmendedLog amended = log.amended();
        List<Recorded<Event>> events = amended.select(Tag.stream(stream));
        Amendments amendments = amended.amendments();
        String type = stream.substring(0, Math.max(0, stream.indexOf('/')));
        List<DomainEventMessage<?>> messages = new ArrayList<>();
        events.stream()
                .filter(amendments::stands)
                .forEach(recorded -> messages.add(new GenericDomainEventMessage<>(
                        type,
                        stream,
                        messages.size(),
                        message(recorded),
                        recorded.recordedAt().toInstant())));
        return DomainEventStream.of(messages.stream().skip(firstSequenceNumber));
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken token, boolean mayBlock) {
        EventLog log = ledger.at(ledger.size());
        long after = token == null ? 0 : token.position().orElse(0);
        return Stream.iterate(after + 1, first -> first <= log.size(), first -> first + BATCH_EVENTS)
                .flatMap(first -> log.read(first, first + BATCH_EVENTS - 1).stream())
                .map(recorded -> new GenericTrackedEventMessage<>(
                        new GlobalSequenceTrackingToken(recorded.position()),
                        new GenericEventMessage<>(
                                message(recorded), () -> recorded.recordedAt().toInstant())));
    }

    @Override
    public TrackingToken createTailToken() {
        return new GlobalSequenceTrackingToken(0);
    }

    @Override
    public TrackingToken createHeadToken() {
        return new GlobalSequenceTrackingToken(ledger.size());
    }

    /** A binary search, since {@code recordedAt} never decreases. */
    @Override
    public TrackingToken createTokenAt(Instant time) {
        EventLog log = ledger.at(ledger.size());
        long before = 0;
        long last = log.size();
        while (before < last) {
            long middle = (before + last + 1) / 2;
            if (log.get(middle).orElseThrow().recordedAt().toInstant().isBefore(time)) {
                before = middle;
            } else {
                last = middle - 1;
            }
        }
        return new GlobalSequenceTrackingToken(before);
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new UnsupportedOperationException("aggregates are small, and a snapshot would outlive a retraction");
    }

    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
        return Optional.empty();
    }

    private static GenericMessage<Event> message(Recorded<Event> recorded) {
        return new GenericMessage<>(
                Long.toString(recorded.position()), recorded.event(), Map.of(PROVENANCE, recorded.provenance()));
    }
}
