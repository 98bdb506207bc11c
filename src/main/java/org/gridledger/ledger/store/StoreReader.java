package org.gridledger.ledger.store;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gridledger.events.Tag;

/** Reads a store, or a commit that is being made in one. A fault of the store is a StoreFailure. */
public interface StoreReader {
    /**
     * Where the log ends.
     *
     * @param size the last position, or 0
     * @param scheme the {@link Tag#SCHEME} that the index was built under; the current one if nothing is stored yet
     */
    record Head(long size, int scheme) {}

    Head head();

    /** Streams what is held between two positions, both included, in order. The reader may read the store too. */
    void scan(long first, long last, Consumer<StoredRow> reader);

    /** Streams the events up to a position that have a tag which overlaps this one, in any order and perhaps with repeats. */
    void search(Tag wanted, long size, Consumer<StoredRow> reader);

    /** What {@link #search} finds, each once, in position order. */
    default List<StoredRow> select(Tag wanted, long size) {
        SortedMap<Long, StoredRow> found = new TreeMap<>();
        search(wanted, size, row -> found.put(row.position(), row));
        return new ArrayList<>(found.values());
    }

    /** The same search, for a reader that will end it after so many rows. */
    default void searchFirst(int rows, Tag wanted, long size, Consumer<StoredRow> reader) {
        search(wanted, size, reader);
    }

    /** How many rows {@link #search} finds, if that is no more than a limit. The search is ended there. */
    default int countUpTo(int limit, Tag wanted, long size) {
        final class Enough extends RuntimeException {
            Enough() {
                super(null, null, false, false);
            }
        }
        int[] count = {0};
        try {
            searchFirst(limit, wanted, size, row -> {
                if (++count[0] == limit) {
                    throw new Enough();
                }
            });
            return count[0];
        } catch (Enough reached) {
            return limit;
        }
    }

    default StoredRow row(long position) {
        List<StoredRow> found = new ArrayList<>(1);
        scan(position, position, found::add);
        if (found.isEmpty()) {
            throw StoreFailure.damaged("position " + position + " is missing", null);
        }
        return found.get(0);
    }
}
