package org.gridledger.ledger.mongo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.jspecify.annotations.Nullable;

/**
 * What a writer knows about the ledger's names, such as streams and commands' hashes, so that it need not search for
 * them: which have never been used, and the events under those that it used lately. For one thread at a time.
 */
final class KnownNames {
    /** A writer reads one part of what it lacks after so many commits in a row, so that no command waits long for it. */
    static final int COMMITS_BETWEEN_READS = 16;

    private static final int EVENTS_PER_READ = 1024;

    /** The filter takes 4 MB. With three million names in the ledger, it sends a tenth of new ones to a search. */
    private static final int FILTER_BITS = 25;

    private static final int MAX_RECENT_BYTES = 8 << 20;

    private final CommittedEvents committed;

    /** One bit for each name that may be in use. Names can share a bit, which only costs a search. */
    private final BitSet used = new BitSet();

    private final Map<Tag, List<StoredRow>> recent = new HashMap<>();
    private long recentBytes;

    /** All that is known is true of the ledger at this size. */
    private long knownTo;

    private long lastOwnPosition;
    private int commitsInARow;

    KnownNames(CommittedEvents committed) {
        this.committed = committed;
    }

    /** The events under a name in the ledger at a size, or null if that takes a search. */
    @Nullable
    List<StoredRow> eventsUnder(Tag name, long size) {
        if (size != knownTo) {
            return null;
        }
        return used.get(bitOf(name)) ? recent.get(name) : List.of();
    }

    /** Reads more of what others have committed, if this writer has had the ledger to itself for a while. */
    void catchUp(long size) {
        if (knownTo >= size || size != lastOwnPosition || commitsInARow < COMMITS_BETWEEN_READS) {
            return;
        }
        commitsInARow = 0;
        forgetRecent();
        long last = Math.min(size, knownTo + EVENTS_PER_READ);
        long[] read = {0};
        committed.scanTags(knownTo + 1, last, event -> {
            event.entries().forEach(entry -> noteUsed(entry.tag()));
            read[0]++;
        });
        // A new primary may not show them all yet.
        if (read[0] == last - knownTo) {
            knownTo = last;
        }
    }

    /**
     * Takes note of this writer's own commit.
     *
     * @param rows its events, or only the last of them if it was too large to hold
     * @param before all the earlier events under some names
     */
    void noteCommitted(CommitDocument commit, List<TaggedRow> rows, Map<Tag, List<StoredRow>> before) {
        commitsInARow = commit.first() == lastOwnPosition + 1 ? commitsInARow + 1 : 1;
        lastOwnPosition = commit.last();
        if (commit.first() != knownTo + 1 || rows.size() != commit.last() - knownTo) {
            return;
        }
        before.forEach((name, events) -> {
            if (!events.isEmpty() && !recent.containsKey(name)) {
                events.forEach(event -> keep(name, event));
            }
        });
        for (TaggedRow tagged : rows) {
            tagged.tags().stream()
                    .filter(KnownNames::isFoundByName)
                    .map(tag -> EventDocument.asStored(new Tag(tag.topic(), 0, 0)))
                    .distinct()
                    .forEach(name -> {
                        if (before.containsKey(name) || recent.containsKey(name)) {
                            keep(name, tagged.row());
                        }
                        used.set(bitOf(name));
                    });
        }
        if (recentBytes > MAX_RECENT_BYTES) {
            forgetRecent();
        }
        knownTo = commit.last();
    }

    private void keep(Tag name, StoredRow event) {
        recent.computeIfAbsent(name, first -> new ArrayList<>(1)).add(event);
        recentBytes += event.bytes().length;
    }

    private void forgetRecent() {
        recent.clear();
        recentBytes = 0;
    }

    private void noteUsed(Tag stored) {
        if (isFoundByName(stored)) {
            used.set(bitOf(stored));
        }
    }

    private static boolean isFoundByName(Tag tag) {
        return tag.from() <= 0 && tag.to() >= 0;
    }

    /** Multiplying by the golden ratio spreads names that differ only in their last characters. */
    private static int bitOf(Tag stored) {
        return (stored.topic().hashCode() * 0x9E3779B9) >>> (Integer.SIZE - FILTER_BITS);
    }
}
