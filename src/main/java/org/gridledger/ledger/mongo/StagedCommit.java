package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.jspecify.annotations.Nullable;

/** One try at a commit. Its events wait in memory, and are staged on the server a few megabytes at a time. */
final class StagedCommit implements StoreCommit {
    private static final int STAGE_EVENTS = 1024;
    private static final int STAGE_BYTES = 4 << 20;
    private static final int PREFETCH_TAGS = 1024;
    private static final int PREFETCH_BYTES = 16 << 20;

    /** A {@link GuardedInsert} is one document, which must hold the events' index rows too. */
    private static final int MAX_GUARDED_BYTES = 1 << 20;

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
    private final CommitSender sender;
    private final TagSearchPlanner planner;
    private final CommittedEvents stored;
    private final MongoFailures failures;
    private final KnownNames known;
    private final List<TaggedRow> waiting = new ArrayList<>();
    private final Map<Tag, List<StoredRow>> prefetched = new HashMap<>();
    private long prefetchedBytes;
    private long waitingBytes;
    private long staged;
    private boolean sentAny;
    private boolean searched;
    private boolean sawRival;
    private @Nullable CommitDocument assumedLast;

    StagedCommit(
            Head base,
            CommitSender sender,
            TagSearchPlanner planner,
            CommittedEvents committed,
            MongoFailures failures,
            KnownNames known) {
        this.known = known;
        this.base = base;
        this.sender = sender;
        this.planner = planner;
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

    boolean isEmpty() {
        return head().size() == base.size();
    }

    /**
     * False if a search has shown that no other attempt had staged or committed an event at this one's first position, or
     * if that is {@linkplain #assumeBase assumed}.
     */
    boolean mayHaveRival() {
        return sawRival || !(searched || assumedLast != null);
    }

    /** Takes it that the base's commit is still the ledger's last, and answers from what the writer knows where it can. */
    void assumeBase(CommitDocument last) {
        assumedLast = last;
    }

    /** Whether only winning its position can show that what the attempt read was up to date. */
    boolean isUnchecked() {
        return assumedLast != null && !searched;
    }

    boolean isOvertaken() {
        return failures.get(() -> stored.commits()
                .newest()
                .filter(newest -> newest.last() > base.size())
                .isPresent());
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

    /** Sends what is waiting. If this fails, the events still wait, so the attempt can never be committed without them. */
    private void stage() {
        sentAny = true;
        failures.run(() -> sender.stage(waitingDocuments()));
        staged += waiting.size();
        waiting.clear();
        waitingBytes = 0;
    }

    /** Says whether the attempt won its position. */
    boolean tryCommit() {
        if (staged > 0 && !holdsStagedEvents()) {
            return false;
        }
        if (isUnchecked() && waitingBytes > MAX_GUARDED_BYTES) {
            if (isOvertaken()) {
                return false;
            }
            assumedLast = null;
        }
        sentAny = true;
        boolean won = failures.get(
                () -> sender.tryCommit(waitingDocuments(), commitDocument(), isUnchecked() ? assumedLast : null));
        if (won) {
            known.noteCommitted(commitDocument(), waiting, prefetched);
        }
        return won;
    }

    /** A winning rival deletes them, and so does dropping the database. A commit document must never cover events that have gone. */
    private boolean holdsStagedEvents() {
        long first = base.size() + 1;
        return failures.get(
                () -> stored.matchesAny(and(EventDocument.between(first, first), eq(EventDocument.ATTEMPT, id))));
    }

    private List<BsonDocument> waitingDocuments() {
        return waiting.stream()
                .map(tagged -> EventDocument.of(tagged, base.size() + 1, id))
                .toList();
    }

    @Override
    public void prefetch(Collection<Tag> tags) {
        fetchNames(tags);
        if (sawRival && isOvertaken()) {
            throw new Overtaken();
        }
    }

    /** Reads the committed events under many names with one request, and keeps them for this attempt's searches. */
    void fetchNames(Collection<Tag> tags) {
        List<Tag> names = tags.stream()
                .filter(Tag::isName)
                .map(EventDocument::asStored)
                .distinct()
                .filter(name -> !prefetched.containsKey(name))
                .toList();
        if (assumedLast != null) {
            for (Tag name : names) {
                List<StoredRow> events = known.eventsUnder(name, base.size());
                if (events != null) {
                    prefetched.put(name, events);
                }
            }
            names = names.stream().filter(name -> !prefetched.containsKey(name)).toList();
        }
        for (int from = 0; from < names.size() && prefetchedBytes < PREFETCH_BYTES; from += PREFETCH_TAGS) {
            List<Tag> some = names.subList(from, Math.min(names.size(), from + PREFETCH_TAGS));
            Map<Tag, List<StoredRow>> found = new HashMap<>();
            some.forEach(name -> found.put(name, new ArrayList<>(0)));
            find(TagFilters.named(some), base.size(), event -> {
                prefetchedBytes += event.sizeInBytes();
                for (IndexEntry entry : event.entries()) {
                    Tag name = new Tag(entry.tag().topic(), 0, 0);
                    if (entry.tag().overlaps(name) && found.containsKey(name)) {
                        found.get(name).add(event.row());
                    }
                }
            });
            prefetched.putAll(found);
        }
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
    public void search(Tag wanted, long size, Consumer<StoredRow> reader) {
        List<StoredRow> fetched =
                size <= base.size() || staged == 0 ? prefetched.get(EventDocument.asStored(wanted)) : null;
        if (fetched != null) {
            fetched.stream().filter(row -> row.position() <= size).forEach(reader);
        } else {
            find(failures.get(() -> planner.overlapping(wanted)), size, event -> {
                if (event.position() <= size && event.overlaps(wanted)) {
                    reader.accept(event.row());
                }
            });
        }
        waitingWith(wanted::overlaps).filter(row -> row.position() <= size).forEach(reader);
    }

    @Override
    public List<StoredRow> withAnyTag(Collection<Tag> tags) {
        List<StoredRow> found = new ArrayList<>();
        find(TagFilters.withSameStartAs(tags), head().size(), event -> found.add(event.row()));
        waitingWith(new HashSet<>(tags)::contains).forEach(found::add);
        return found;
    }

    private void find(List<Bson> ranges, long size, Consumer<EventDocument> reader) {
        if (base.size() + staged > 0) {
            sawRival |=
                    failures.get(() -> stored.find(ranges, Math.min(size, base.size() + staged), base.size(), reader));
            searched = true;
        }
    }

    private Stream<StoredRow> waitingWith(Predicate<Tag> wanted) {
        return List.copyOf(waiting).stream()
                .filter(tagged -> tagged.tags().stream().anyMatch(wanted))
                .map(TaggedRow::row);
    }

    /** Another writer may have committed these positions meanwhile. */
    private boolean isOurs(EventDocument event) {
        return event.position() <= base.size() || event.attempt().equals(id);
    }
}
