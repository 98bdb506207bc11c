package org.gridledger.ledger.mongo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;

/** One try at a commit. Its events wait in memory, and are staged on the server a few megabytes at a time. */
final class StagedCommit implements StoreCommit {
    private static final int STAGE_EVENTS = 1024;
    private static final int STAGE_BYTES = 4 << 20;

    /**
     * Thrown when another writer has committed the position that this attempt starts at, so the work must be retried.
     */
    static final class Overtaken extends RuntimeException {
        Overtaken() {
            super(null, null, false, false);
        }
    }

    private final ObjectId id = new ObjectId();
    private final Head base;
    private final MongoSchema schema;
    private final CommittedEvents stored;
    private final MongoFailures failures;
    private final List<TaggedRow> waiting = new ArrayList<>();
    private long waitingBytes;
    private long staged;
    private boolean sentAny;

    StagedCommit(Head base, MongoSchema schema, CommittedEvents committed, MongoFailures failures) {
        this.base = base;
        this.schema = schema;
        this.stored = committed.includingAttempt(id);
        this.failures = failures;
    }

    @Override
    public Head head() {
        return new Head(base.size() + staged + waiting.size(), base.scheme());
    }

    CommitDocument commitDocument() {
        return new CommitDocument(base.size() + 1, head().size(), id, base.scheme());
    }

    boolean sentAny() {
        return sentAny;
    }

    boolean isOvertaken() {
        return failures.get(() -> stored.commits().startingAt(base.size() + 1).isPresent());
    }

    @Override
    public void append(List<TaggedRow> rows) {
        for (TaggedRow tagged : rows) {
            waiting.add(tagged);
            waitingBytes += tagged.row().bytes().length;
            if (waiting.size() == STAGE_EVENTS || waitingBytes >= STAGE_BYTES) {
                if (isOvertaken()) {
                    throw new Overtaken();
                }
                stage();
            }
        }
    }

    /**
     * Sends what is waiting. If this fails, the events still wait, so the attempt can never be committed without them.
     */
    void stage() {
        if (waiting.isEmpty()) {
            return;
        }
        failures.run(() -> {
            schema.ensureIndex();
            sentAny = true;
            stored.events()
                    .insertMany(waiting.stream()
                            .map(tagged -> EventDocument.of(tagged, base.size() + 1, id))
                            .toList());
        });
        staged += waiting.size();
        waiting.clear();
        waitingBytes = 0;
    }

    @Override
    public void scan(long first, long last, Consumer<StoredRow> reader) {
        failures.run(() -> stored.scan(first, Math.min(last, base.size() + staged), event -> {
            if (isOurs(event)) {
                reader.accept(event.row());
            }
        }));
        List.copyOf(waiting).stream()
                .map(TaggedRow::row)
                .filter(row -> first <= row.position() && row.position() <= last)
                .forEach(reader);
    }

    @Override
    public List<StoredRow> select(Tag wanted, long size) {
        return find(EventDocument.overlapping(wanted), event -> event.overlaps(wanted), wanted::overlaps, size);
    }

    @Override
    public List<StoredRow> withAnyTag(Collection<Tag> tags) {
        Set<Tag> wanted = new HashSet<>(tags);
        return find(EventDocument.withSameStartAs(tags), event -> true, wanted::contains, head().size());
    }

    private List<StoredRow> find(
            List<Bson> ranges, Predicate<EventDocument> onServer, Predicate<Tag> inMemory, long size) {
        List<StoredRow> found = new ArrayList<>(failures.get(() -> stored.find(
                ranges,
                onServer.and(this::isOurs),
                Math.min(size, base.size() + staged),
                Math.min(size, base.size()))));
        waiting.stream()
                .filter(tagged -> tagged.row().position() <= size
                        && tagged.tags().stream().anyMatch(inMemory))
                .forEach(tagged -> found.add(tagged.row()));
        return found;
    }

    /** Another writer may have committed these positions meanwhile. */
    private boolean isOurs(EventDocument event) {
        return event.position() <= base.size() || event.attempt().equals(id);
    }
}
