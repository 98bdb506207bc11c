package org.gridledger.ledger.mongo;

import com.mongodb.MongoClientException;
import com.mongodb.MongoCommandException;
import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.CacheStore;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A ledger in one MongoDB database. Writers in any process race for the next position, and a loser retries. */
public final class MongoStore implements Store {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);

    /**
     * A writer that holds the priority lease can lose only to writers that have not yet seen it, which each looks for
     * every {@link #RECHECK_INTERVAL}.
     */
    private static final int MAX_TRIES = 100;

    /**
     * For this long after reading the lease and the newest commit, a writer takes its own last commit for the newest. Its
     * first search shows whether that is so, or else its commit does.
     */
    private static final Duration RECHECK_INTERVAL = Duration.ofMillis(20);

    private final PrimaryWatch watch = new PrimaryWatch();
    private final MongoClient client;
    private final OpenMode mode;
    private final Duration lockWait;
    private final Duration recheckInterval;

    private final MongoFailures failures;
    private final MongoSchema schema;
    private final CommitCollection commits;
    private final CommittedEvents committed;
    private final OrphanedEventCleaner orphanCleaner;
    private final CommitSender sender;
    private final TagSearchPlanner planner;
    private KnownNames names;
    private long checkedAtNanos;

    private MongoStore(MongoAddress address, OpenMode mode, Duration lockWait, Duration recheckInterval) {
        this.recheckInterval = recheckInterval;
        this.checkedAtNanos = System.nanoTime() - recheckInterval.toNanos();
        this.client = connect(address, watch);
        this.mode = mode;
        this.lockWait = lockWait;

        this.failures = new MongoFailures(address.toString());
        this.schema = new MongoSchema(client, address.database(), watch);
        this.commits = new CommitCollection(schema.collection(MongoSchema.COMMITS), watch, failures);
        this.committed = new CommittedEvents(
                schema.collection(MongoSchema.EVENTS), commits, watch, null, CommittedEvents.BATCH_EVENTS);
        // Clearing only frees space, so it waits for no disk.
        this.orphanCleaner = new OrphanedEventCleaner(
                committed.events().withWriteConcern(WriteConcern.W1.withJournal(false)), commits, watch);
        this.sender = new CommitSender(client, schema, commits, watch, failures, address.commitOutcomeWait());
        this.names = new KnownNames(committed);
        this.planner = new TagSearchPlanner(committed::matchesAny);
    }

    public static MongoStore open(String uri, OpenMode mode) {
        return open(uri, mode, LOCK_WAIT);
    }

    /** Gives up on a commit when another writer has held the priority lease for the given time. */
    public static MongoStore open(String uri, OpenMode mode, Duration lockWait) {
        return open(uri, mode, lockWait, RECHECK_INTERVAL);
    }

    static MongoStore open(String uri, OpenMode mode, Duration lockWait, Duration recheckInterval) {
        MongoStore store = new MongoStore(MongoAddress.parse(uri), mode, lockWait, recheckInterval);
        try {
            store.failures.run(store::startUp);
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private static MongoClient connect(MongoAddress address, PrimaryWatch watch) {
        try {
            return MongoClients.create(address.settings(watch));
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
        return failures.get(commits::newest)
                .map(commitDocument -> new Head(commitDocument.last(), commitDocument.scheme()))
                .orElse(new Head(0, Tag.SCHEME));
    }

    /**
     * Limits a read to what was committed when it began. Otherwise it could see only the last part of a commit made
     * meanwhile.
     */
    private long committedUpTo(long position) {
        CommitDocument seen = commits.newestSeen();
        return seen != null && position <= seen.last() ? position : Math.min(position, head().size());
    }

    @Override
    public void scan(long first, long last, Consumer<StoredRow> reader) {
        failures.run(() -> committed.scan(first, committedUpTo(last), event -> reader.accept(event.row())));
    }

    @Override
    public void search(Tag wanted, long size, Consumer<StoredRow> reader) {
        search(committed, wanted, size, reader);
    }

    /** A search also brings the event that proves the server is up to date, hence one more. */
    @Override
    public void searchFirst(int rows, Tag wanted, long size, Consumer<StoredRow> reader) {
        search(committed.inBatchesOf(rows + 1), wanted, size, reader);
    }

    private void search(CommittedEvents events, Tag wanted, long size, Consumer<StoredRow> reader) {
        long end = committedUpTo(size);
        if (end > 0) {
            failures.run(() -> events.find(planner.overlapping(wanted), end, end, event -> {
                if (event.overlaps(wanted)) {
                    reader.accept(event.row());
                }
            }));
        }
    }

    @Override
    public void scanIndex(Consumer<IndexEntry> reader) {
        failures.run(() -> committed.scanIndex(reader));
    }

    @Override
    public CacheStore cache() {
        return new CacheBucket(schema.database(), watch, failures);
    }

    @Override
    public List<String> structuralFaults() {
        return failures.get(() -> Stream.concat(schema.faults().stream(), commits.fault().stream())
                .toList());
    }

    @Override
    public <T> T commit(Function<StoreCommit, T> work) {
        return commit(List.of(), work);
    }

    @Override
    public synchronized <T> T commit(Collection<Tag> expected, Function<StoreCommit, T> work) {
        if (mode == OpenMode.READ) {
            throw new IllegalStateException(name() + " was opened for reading");
        }
        try (WriterPriorityLease lease = new WriterPriorityLease(schema.collection(MongoSchema.LEASES), watch)) {
            StagedCommit next = afterOwnLastCommit(expected);
            if (next == null) {
                failures.run(() -> lease.awaitRelease(new Backoff(lockWait, failures::locked)));
                checkedAtNanos = System.nanoTime();
            }
            for (int tries = 0; tries < MAX_TRIES; tries++) {
                try {
                    return tryOnce(tries == 0 && next != null ? next : attemptAfter(head(), expected), work);
                } catch (StagedCommit.Overtaken e) {
                    failures.run(() -> lease.acquire(new Backoff(lockWait, failures::locked)));
                }
            }
            throw failures.locked();
        }
    }

    /** Null if another writer is likely to have come since. */
    private @Nullable StagedCommit afterOwnLastCommit(Collection<Tag> expected) {
        CommitDocument last = commits.newestSeen();
        if (last == null
                || expected.isEmpty()
                || last.scheme() != Tag.SCHEME
                || System.nanoTime() - checkedAtNanos >= recheckInterval.toNanos()) {
            return null;
        }
        StagedCommit attempt =
                new StagedCommit(new Head(last.last(), last.scheme()), sender, planner, committed, failures, names);
        if (sender.canInsertTogether()) {
            failures.run(() -> names.catchUp(last.last()));
            attempt.assumeBase(last);
        }
        attempt.fetchNames(expected);

        return attempt.mayHaveRival() ? null : attempt;
    }

    private StagedCommit attemptAfter(Head base, Collection<Tag> expected) {
        StagedCommit attempt = new StagedCommit(base, sender, planner, committed, failures, names);
        attempt.fetchNames(expected);
        return attempt;
    }

    private <T> T tryOnce(StagedCommit attempt, Function<StoreCommit, T> work) {
        T result = stage(attempt, work);
        if (attempt.isEmpty()) {
            requireUpToDate(attempt);
            return result;
        }
        CommitDocument commitDocument = attempt.commitDocument();
        if (!attempt.tryCommit()) {
            if (attempt.isUnchecked()) {
                // The winner may belong to a ledger that has replaced this one, which must be left alone.
                head();
            }
            orphanCleaner.clearOwn(commitDocument.first(), commitDocument.attempt());
            throw new StagedCommit.Overtaken();
        }
        commits.noteCommitted(commitDocument);
        if (attempt.mayHaveRival()) {
            orphanCleaner.clearLosersTo(commitDocument);
        }
        return result;
    }

    /** An attempt that commits nothing, as after a refusal, has no other way to learn that it read an old state. */
    private static void requireUpToDate(StagedCommit attempt) {
        if (attempt.isUnchecked() && attempt.isOvertaken()) {
            throw new StagedCommit.Overtaken();
        }
    }

    private <T> T stage(StagedCommit attempt, Function<StoreCommit, T> work) {
        try {
            return work.apply(attempt);
        } catch (RuntimeException e) {
            if (e instanceof StoreFailure) {
                throw e;
            }
            if (!attempt.sentAny()) {
                requireUpToDate(attempt);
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
            names = new KnownNames(committed);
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
        watch.close();
    }
}
