package org.gridledger.ledger;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.log.Amendments;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.market.nem.block.RowValues;
import org.jspecify.annotations.Nullable;

/**
 * Finds which rows of a new block the ledger, or the commit so far, already holds. Files are cut and ordered in many ways, so
 * blocks are compared row by row. It remembers where the held blocks of one day are, and never keeps the blocks themselves.
 */
final class HeldRows {
    /** A held block, and the first and last of its series. */
    private record Held(long position, String firstSeries, String lastSeries) {}

    private final StoreCommit commit;
    private final Amendments amendments;
    private final List<Held> held = new ArrayList<>();
    private @Nullable Tag searched;
    private String source = "";

    /** The blocks of one source never repeat one another, so only those before its first are searched. */
    private long sizeBeforeSource;

    /** @param start the ledger's size before the commit */
    HeldRows(StoreCommit commit, long start) {
        this.commit = commit;
        this.amendments = new Amendments(new StoredEvents(commit, start), null, null);
    }

    /** Whether a block is from another file, or another entry of an archive, than the last. */
    boolean isNewSource(Origin origin) {
        return !source.equals(origin.name());
    }

    /** @param size the commit's size, with all that came before this source appended */
    void startSource(Origin origin, long size) {
        source = origin.name();
        sizeBeforeSource = size;
        searched = null;
    }

    /** The block without the rows that are held; empty if all are. */
    Optional<BlockPublished> newRowsOf(BlockPublished block, Origin origin) {
        search(block.tags().get(0), origin);
        if (held.isEmpty()) {
            return Optional.of(block);
        }
        RowColumns rows = block.decoded();
        Held own = heldAt(0, rows);
        BitSet repeated = new BitSet();
        for (Held other : held) {
            if (other.firstSeries.compareTo(own.lastSeries) <= 0 && own.firstSeries.compareTo(other.lastSeries) <= 0) {
                BlockPublished earlier = (BlockPublished)
                        StoredEvents.decode(commit.row(other.position)).event();
                if (earlier.equals(block)) {
                    return Optional.empty();
                }
                markRepeats(rows, earlier.decoded(), repeated);
            }
        }
        if (repeated.isEmpty()) {
            return Optional.of(block);
        }
        repeated.flip(0, rows.size());
        return repeated.isEmpty()
                ? Optional.empty()
                : Optional.of(BlockPublished.of(rows.only(repeated.stream().toArray())));
    }

    /** A retracted block is held only against its own file, so that another file can give the rows that were right. */
    private void search(Tag wanted, Origin origin) {
        Tag last = searched;
        if (last != null
                && last.topic().equals(wanted.topic())
                && last.from() <= wanted.from()
                && wanted.to() <= last.to()) {
            return;
        }
        Tag span = last != null && last.overlaps(wanted)
                ? new Tag(wanted.topic(), Math.min(last.from(), wanted.from()), Math.max(last.to(), wanted.to()))
                : wanted;
        searched = span;
        held.clear();
        commit.search(span, sizeBeforeSource, row -> {
            Recorded<Event> recorded = StoredEvents.decode(row);
            if (amendments.stands(recorded)
                    || Objects.requireNonNull(recorded.provenance().origin())
                            .sha256()
                            .equals(origin.sha256())) {
                held.add(heldAt(row.position(), ((BlockPublished) recorded.event()).decoded()));
            }
        });
    }

    private static Held heldAt(long position, RowColumns rows) {
        return new Held(
                position, rows.table().seriesOf(rows.row(0)), rows.table().seriesOf(rows.row(rows.size() - 1)));
    }

    /** Walks the two blocks together, since both are in the order of their series. */
    private static void markRepeats(RowColumns rows, RowColumns earlier, BitSet repeated) {
        BlockTable table = rows.table();
        for (int own = 0, other = 0; own < rows.size() && other < earlier.size(); ) {
            int order = table.seriesOf(rows.row(own)).compareTo(table.seriesOf(earlier.row(other)));
            int ownEnd = order > 0 ? own : rows.endOfSeries(own);
            int otherEnd = order < 0 ? other : earlier.endOfSeries(other);
            for (int first = other; order == 0 && own < ownEnd; own++) {
                RowValues row = rows.row(own);
                while (first < otherEnd && table.compareKeys(earlier.row(first), row) < 0) {
                    first++;
                }
                // A file that has lost its offers' times repeats whichever offer of that day has the same values.
                boolean untimed = table.keyColumns().contains(BlockColumn.AT) && !row.has(BlockColumn.AT);
                for (int at = first;
                        at < otherEnd
                                && (untimed
                                        ? earlier.cell(BlockColumn.INTERVAL, at) == row.cell(BlockColumn.INTERVAL)
                                        : table.compareKeys(earlier.row(at), row) == 0);
                        at++) {
                    if (table.repeats(row, earlier.row(at))) {
                        repeated.set(own);
                    }
                }
            }
            own = ownEnd;
            other = otherEnd;
        }
    }
}
