package org.gridledger.ledger.merkle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A store's proofs. Each is checked before it is given out. */
public final class CheckedProofs {
    private static final int MAX_CACHED_ROWS = 256;

    private final Map<Long, StoredRow> recent = new ConcurrentHashMap<>();

    private final StoreReader store;
    private final MerkleTree tree;

    public CheckedProofs(StoreReader store) {
        this.store = store;
        this.tree = new MerkleTree(this::row);
    }

    /** The proofs of neighbouring events share most of their nodes. */
    private StoredRow row(long position) {
        if (recent.size() > MAX_CACHED_ROWS) {
            recent.clear();
        }
        return recent.computeIfAbsent(position, store::row);
    }

    /** Proves the event at a position against the ledger as it was at a size; by default, as it is now. */
    public InclusionProof inclusion(long position, @Nullable Long atSize) {
        long size = sizeCovering(position, atSize);
        Hash leafHash = Hash.ofLeaf(store.row(position).bytes());
        InclusionProof proof =
                new InclusionProof(position, size, leafHash, tree.root(size), tree.inclusion(position, size));
        if (!proof.holds()) {
            throw StoreFailure.damaged("the event at position " + position + " does not match the tree", null);
        }
        return proof;
    }

    /** Proves that the ledger only grew from one size to another; by default, to its size now. */
    public ConsistencyProof consistency(long earlierSize, @Nullable Long atSize) {
        long size = sizeCovering(earlierSize, atSize);
        ConsistencyProof proof = new ConsistencyProof(
                earlierSize, size, tree.root(earlierSize), tree.root(size), tree.consistency(earlierSize, size));
        if (!proof.holds()) {
            throw StoreFailure.damaged("its hashes at sizes " + earlierSize + " and " + size + " disagree", null);
        }
        return proof;
    }

    private long sizeCovering(long position, @Nullable Long atSize) {
        long held = store.head().size();
        long size = atSize == null ? held : atSize;
        if (size < 0 || size > held) {
            throw BadInput.notFound(
                    "The ledger has never had size " + size + ": it holds " + Text.count(held, "event") + ".");
        }
        if (position < 1 || position > size) {
            throw BadInput.notFound("There is no position " + position + " among " + Text.count(size, "event")
                    + ". Positions count from 1.");
        }
        return size;
    }
}
