package org.gridledger.ledger.merkle;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.ledger.store.StoredRow;

/** The right edge of a growing tree: the roots of its complete subtrees, which are all that it needs to grow. */
public final class MerkleFrontier {
    private final List<Hash> peaks;
    private long size;

    public MerkleFrontier() {
        this(List.of(), 0);
    }

    MerkleFrontier(List<Hash> peaks, long size) {
        this.peaks = new ArrayList<>(peaks);
        this.size = size;
    }

    public MerkleFrontier copy() {
        return new MerkleFrontier(peaks, size);
    }

    List<Hash> peaks() {
        return peaks;
    }

    public long size() {
        return size;
    }

    /** Adds a leaf, and gives it as a store keeps it. */
    public StoredRow add(byte[] bytes) {
        int completed = Long.numberOfTrailingZeros(++size);
        byte[] hashes = new byte[(completed + 1) * Hash.BYTES];
        Hash node = Hash.ofLeaf(bytes);
        node.copyInto(hashes, 0);
        for (int level = 1; level <= completed; level++) {
            node = Hash.ofNode(peaks.remove(peaks.size() - 1), node);
            node.copyInto(hashes, level);
        }
        peaks.add(node);
        return new StoredRow(size, bytes, hashes);
    }

    public Hash root() {
        return rootOf(peaks);
    }

    static Hash rootOf(List<Hash> peaks) {
        if (peaks.isEmpty()) {
            return Hash.EMPTY_TREE;
        }
        Hash root = peaks.get(peaks.size() - 1);
        for (int i = peaks.size() - 2; i >= 0; i--) {
            root = Hash.ofNode(peaks.get(i), root);
        }
        return root;
    }
}
