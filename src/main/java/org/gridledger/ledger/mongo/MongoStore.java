package org.gridledger.ledger.mongo;

import com.mongodb.MongoClientException;
import com.mongodb.MongoCommandException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.text.BadInput;

/** A ledger in one MongoDB database. Writers in any process race for the next position, and a loser retries. */
public final class MongoStore implements Store {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);

    /**
     * A writer that holds the priority lease can lose only to writers that had already begun, and to each only once.
     */
    private static final int MAX_TRIES = 100;

    private final MongoClient client;
    private final OpenMode mode;
    private final Duration lockWait;
    private final Duration commitOutcomeWait;
    private final MongoFailures failures;
    private final MongoSchema schema;
    private final CommitCollection commits;
    private final CommittedEvents committed;
    private final OrphanedEventCleaner orphanCleaner;
    private volatile long sizeSeen;

    private MongoStore(MongoAddress address, OpenMode mode, Duration lockWait) {
        this.client = connect(address);
        this.mode = mode;
        this.lockWait = lockWait;
        this.commitOutcomeWait = address.commitOutcomeWait();
        this.failures = new MongoFailures(address.toString());
        this.schema = new MongoSchema(client.getDatabase(address.database()));
        this.commits = new CommitCollection(schema.collection(MongoSchema.COMMITS), failures);
        this.committed = new CommittedEvents(schema.collection(MongoSchema.EVENTS), commits, null);
        this.orphanCleaner = new OrphanedEventCleaner(committed.events(), commits);
    }

    public static MongoStore open(String uri, OpenMode mode) {
        return open(uri, mode, LOCK_WAIT);
    }

    /** Gives up on a commit when another writer has held the priority lease for the given time. */
    public static MongoStore open(String uri, OpenMode mode, Duration lockWait) {
        MongoStore store = new MongoStore(MongoAddress.parse(uri), mode, lockWait);
        try {
            store.failures.run(store::startUp);
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private static MongoClient connect(MongoAddress address) {
        try {
            return MongoClients.create(address.settings());
        } catch (IllegalArgumentException | MongoClientException e) {
            throw MongoAddress.malformed();
        }
    }

    /** A new ledger gets its index just before its first events, so that opening one creates nothing. */
    private void startUp() {
        if (commits.newest().isPresent()) {
            if (mode == OpenMode.WRITE) {
                schema.ensureIndex();
            }
        } else if (schema.holdsOtherData()) {
            throw failures.notALedger();
        } else if (mode == OpenMode.READ) {
            throw BadInput.notFound("There is no ledger at " + name()
                    + ". Import or record something first, or name one with --ledger.");
        }
    }

    @Override
    public String name() {
        return failures.name();
    }

    @Override
    public Head head() {
        Head head = failures.get(commits::newest)
                .map(commitDocument -> new Head(commitDocument.last(), commitDocument.scheme()))
                .orElse(new Head(0, Tag.SCHEME));
        sizeSeen = head.size();
        return head;
    }

    /**
     * Limits a read to what was committed when it began. Otherwise it could see only the last part of a commit made
     * meanwhile.
     */
    private long committedUpTo(long position) {
        return position <= sizeSeen ? position : Math.min(position, head().size());
    }

    @Override
    public void scan(long first, long last, Consumer<StoredRow> reader) {
        failures.run(() -> committed.scan(first, committedUpTo(last), event -> reader.accept(event.row())));
    }

    @Override
    public List<StoredRow> select(Tag wanted, long size) {
        long end = committedUpTo(size);
        return failures.get(
                () -> committed.find(EventDocument.overlapping(wanted), event -> event.overlaps(wanted), end, end));
    }

    @Override
    public void scanIndex(Consumer<IndexEntry> reader) {
        failures.run(() -> committed.scanIndex(reader));
    }

    @Override
    public List<String> structuralFaults() {
        return failures.get(() -> Stream.concat(schema.faults().stream(), commits.fault().stream())
                .toList());
    }

    @Override
    public synchronized <T> T commit(Function<StoreCommit, T> work) {
        if (mode == OpenMode.READ) {
            throw new IllegalStateException(name() + " was opened for reading");
        }
        try (WriterPriorityLease lease = new WriterPriorityLease(schema.collection(MongoSchema.LEASES))) {
            failures.run(() -> lease.awaitRelease(new Backoff(lockWait, failures::locked)));
            for (int tries = 0; tries < MAX_TRIES; tries++) {
                try {
                    return tryOnce(work);
                } catch (StagedCommit.Overtaken e) {
                    failures.run(() -> lease.acquire(new Backoff(lockWait, failures::locked)));
                }
            }
            throw failures.locked();
        }
    }

    private <T> T tryOnce(Function<StoreCommit, T> work) {
        StagedCommit attempt = new StagedCommit(head(), schema, committed, failures);
        T result = stage(attempt, work);
        if (!attempt.sentAny()) {
            return result;
        }
        CommitDocument commitDocument = attempt.commitDocument();
        if (!failures.get(() -> commits.tryInsert(commitDocument, commitOutcomeWait, schema::awaitJournal))) {
            orphanCleaner.clearOwn(commitDocument.first(), commitDocument.attempt());
            throw new StagedCommit.Overtaken();
        }
        orphanCleaner.clearLosersTo(commitDocument);
        return result;
    }

    private <T> T stage(StagedCommit attempt, Function<StoreCommit, T> work) {
        try {
            T result = work.apply(attempt);
            attempt.stage();
            return result;
        } catch (RuntimeException e) {
            if (!attempt.sentAny() || e instanceof StoreFailure) {
                throw e;
            }
            orphanCleaner.clearOwn(
                    attempt.commitDocument().first(), attempt.commitDocument().attempt());
            // The winner of a race deletes what the losers staged, so an overtaken dry run may have miscounted.
            throw attempt.isOvertaken() ? new StagedCommit.Overtaken() : e;
        }
    }

    @Override
    public synchronized void reindex(int scheme, Function<StoredRow, List<Tag>> tags) {
        failures.run(() -> {
            new IndexRebuilder(committed, tags).run(scheme);
            orphanCleaner.clearAll();
        });
    }

    /**
     * A standalone server shows a commit before it is on disk. A user who may only read has to rely on majority reads.
     */
    @Override
    public void sync() {
        failures.run(() -> {
            try {
                schema.awaitJournal();
            } catch (MongoCommandException e) {
                if (e.getCode() != MongoFailures.UNAUTHORIZED) {
                    throw e;
                }
            }
        });
    }

    @Override
    public void close() {
        client.close();
    }
}
