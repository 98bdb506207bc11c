package org.gridledger.app;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.gridledger.commands.Aggregate;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.Amendments;
import org.jspecify.annotations.Nullable;

/**
 * The aggregates that one commit has loaded, kept so that its later commands need not load them again. Axon's own
 * caching repository drops an aggregate at every refusal, and has no way to take a retracted event out of one.
 */
final class KeptAggregates {
    private static final int MAX_KEPT = 4096;

    private final Map<String, EventSourcedAggregate<?>> byStream = new LinkedHashMap<>(16, 0.75f, true);
    private final PendingCommit commit;
    private AmendedLog amended;
    private int otherRenames;
    private long size;
    private @Nullable String lastDecided;
    private @Nullable Long versionBeforeDeciding;

    private KeptAggregates(PendingCommit commit) {
        this.commit = commit;
        this.amended = commit.amended();
        this.size = commit.size();
    }

    static KeptAggregates of(PendingCommit commit) {
        return commit.kept(KeptAggregates.class, () -> new KeptAggregates(commit));
    }

    /** Brings them up to date with the commit, before a command is decided by the aggregate of a stream. */
    void prepareFor(String stream) {
        if (commit.size() == size && !Objects.equals(versionOf(lastDecided), versionBeforeDeciding)) {
            // It accepted a command, but the commit would not take the event.
            byStream.remove(lastDecided);
        }
        AmendedLog now = commit.amended();
        if (now.equals(amended) && now.otherRenames() == otherRenames && commit.size() <= size + 1) {
            commit.read(size + 1, commit.size()).forEach(this::noteLastEvent);
        } else {
            byStream.clear();
        }
        amended = now;
        otherRenames = now.otherRenames();
        size = commit.size();
        lastDecided = stream;
        versionBeforeDeciding = versionOf(stream);
    }

    private @Nullable Long versionOf(@Nullable String stream) {
        EventSourcedAggregate<?> kept = byStream.get(stream);
        return kept == null ? null : kept.version();
    }

    private void noteLastEvent(Recorded<Event> recorded) {
        String stream = recorded.event().stream();
        if (stream != null && !stream.equals(lastDecided)) {
            byStream.remove(stream);
            byStream.remove(lastDecided);
        }
        if (Amendments.isMend(recorded.event())) {
            Event target = amended.renamed(
                            commit.get(((Amendment) recorded.event()).target()).orElseThrow())
                    .event();
            EventSourcedAggregate<?> holder = byStream.get(target.stream());
            if (holder != null && !((Aggregate) holder.getAggregateRoot()).forget(target)) {
                byStream.remove(target.stream());
            }
            if (target instanceof Amendment.Retracted undone) {
                byStream.remove(amended.renamed(commit.get(undone.target()).orElseThrow()).event().stream());
            }
        }
        for (AmendedLog.RenamedEntry entry : amended.lastRenamed()) {
            Event before = entry.before().event();
            EventSourcedAggregate<?> holder = byStream.get(before.stream());
            if (holder != null
                    && amended.amendments().stands(entry.before())
                    && !((Aggregate) holder.getAggregateRoot())
                            .rename(before, entry.after().event())) {
                byStream.remove(before.stream());
            }
        }
    }

    @SuppressWarnings("unchecked") // The root's type is checked.
    <A> @Nullable EventSourcedAggregate<A> get(String stream, Class<A> type) {
        EventSourcedAggregate<?> kept = byStream.get(stream);
        if (kept != null && kept.rootType().equals(type)) {
            return (EventSourcedAggregate<A>) kept;
        }
        byStream.remove(stream);
        return null;
    }

    void keep(String stream, EventSourcedAggregate<?> aggregate) {
        byStream.put(stream, aggregate);
        versionBeforeDeciding = aggregate.version();
        if (byStream.size() > MAX_KEPT) {
            byStream.remove(byStream.keySet().iterator().next());
        }
    }
}
