package org.gridledger.app.bundle;

import java.util.HashSet;
import java.util.Set;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.text.BadInput;

/**
 * Adds up the published facts that a bundle must hold, as they are found, so that one which would be too large is refused
 * before the work is done or memory runs out.
 */
final class BundleBudget {
    /** A hash in base64, with its quotation marks and a comma. */
    private static final int BYTES_FOR_A_HASH = 47;

    /** An export holds each event as stored and as decoded, its proof, and copies of both files. */
    private static final int HEAP_FOR_A_BYTE = 4;

    private final StoreReader store;
    private final long treeSize;
    private final long maxBytes;
    private final long heapBytes;
    private final Set<Long> counted = new HashSet<>();
    private long bytes;
    private long blockBytes;

    BundleBudget(StoreReader store, long maxBytes, long heapBytes) {
        this.store = store;
        this.treeSize = store.head().size();
        this.maxBytes = maxBytes;
        this.heapBytes = heapBytes;
    }

    /** The findings read every dispatch price in the window, so those are counted first, without being decoded. */
    void countPrices(IncidentOpened incident, long position) {
        if (incident.market() != MarketTime.NEM) {
            return;
        }
        for (IntervalRange week : incident.window().parts()) {
            store.search(DispatchEvent.PRICES.during(week), position, row -> add(row.position(), row.bytes().length));
            requireWithinLimit("the window's dispatch prices alone pass that by " + MarketTime.plain(week.to()));
        }
        requireHeap();
    }

    /** Counts a published fact that a view has read. Few of the blocks that are read are kept, so they count only against memory. */
    void count(Recorded<Event> fact) {
        long position = fact.position();
        if (fact.event() instanceof BlockPublished block) {
            blockBytes += block.length();
            requireHeap();
        } else if (!counted.contains(position)) {
            add(position, store.row(position).bytes().length);
            requireWithinLimit("the market data that its views read passes that");
            requireHeap();
        }
    }

    void count(AttachmentEvent.DocumentAttached document) {
        bytes += document.sizeBytes();
        requireWithinLimit("its attached documents pass that");
        requireHeap();
    }

    private void add(long position, int length) {
        if (counted.add(position)) {
            bytes += length + (long) BYTES_FOR_A_HASH * hashesInProofOf(position);
        }
    }

    /** One for each level below the point where its path leaves the last leaf's, and one for each left sibling above (RFC 6962). */
    private int hashesInProofOf(long position) {
        int below = Long.SIZE - Long.numberOfLeadingZeros((position - 1) ^ (treeSize - 1));
        return below + Long.bitCount((position - 1) >> below);
    }

    private void requireWithinLimit(String cause) {
        if (bytes > maxBytes) {
            throw BundleFiles.tooLarge(cause);
        }
    }

    private void requireHeap() {
        if (bytes * HEAP_FOR_A_BYTE + 2 * blockBytes > heapBytes) {
            throw new BadInput(
                    (blockBytes > bytes ? "The bundle's views read " : "The bundle would unpack to ")
                            + ((bytes + blockBytes) >> 20)
                            + " MB or more, and making it takes more memory than this process has. Open an incident on a shorter window, or have whoever runs it allow more, with GRIDLEDGER_JAVA_OPTS=-Xmx2g.");
        }
    }
}
