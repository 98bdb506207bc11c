package org.gridledger.ledger.merkle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoredRow;

/** Roots and proofs from the stored hashes. Each reads a number of rows that grows with the log of the size. */
public final class MerkleTree {
    private final LongFunction<StoredRow> rowAt;

    public MerkleTree(LongFunction<StoredRow> rowAt) {
        this.rowAt = rowAt;
    }

    public MerkleFrontier frontier(long size) {
        return new MerkleFrontier(peaks(0, size), size);
    }

    /** The same, reading only the peaks that an earlier frontier of this tree lacks. */
    public MerkleFrontier frontier(long size, MerkleFrontier earlier) {
        // A peak stands for a bit of the size, so the two share the peaks above the highest bit in which they differ.
        long shared = size & -Long.highestOneBit(size ^ earlier.size()) & earlier.size();
        List<Hash> peaks = new ArrayList<>(earlier.peaks().subList(0, Long.bitCount(shared)));
        peaks.addAll(peaks(shared, size));
        return new MerkleFrontier(peaks, size);
    }

    public Hash root(long size) {
        return root(0, size);
    }

    /** RFC 6962, 2.1.1: the audit path of the leaf at a position, which counts from 1. */
    public List<Hash> inclusion(long position, long size) {
        List<Hash> path = new ArrayList<>();
        descend(position, size, false, path);
        Collections.reverse(path);
        return path;
    }

    /** RFC 6962, 2.1.2: what shows that the earlier tree is the start of the later one. */
    public List<Hash> consistency(long earlier, long size) {
        List<Hash> path = new ArrayList<>();
        if (earlier > 0) {
            long start = descend(earlier, size, true, path);
            if (start > 0) {
                path.add(root(start, earlier));
            }
        }
        Collections.reverse(path);
        return path;
    }

    /** Walks down towards a position, noting each sibling, and says where the subtree that it stopped in starts. */
    private long descend(long position, long size, boolean stopAtItsEnd, List<Hash> siblings) {
        if (position < 1 || position > size) {
            throw new IllegalArgumentException("position " + position + " is not in a tree of " + size);
        }
        long start = 0;
        long end = size;
        while (end - start > 1 && !(stopAtItsEnd && end == position)) {
            long split = start + Long.highestOneBit(end - start - 1);
            if (position <= split) {
                siblings.add(root(split, end));
                end = split;
            } else {
                siblings.add(root(start, split));
                start = split;
            }
        }
        return start;
    }

    private Hash root(long start, long end) {
        return MerkleFrontier.rootOf(peaks(start, end));
    }

    private List<Hash> peaks(long start, long end) {
        List<Hash> peaks = new ArrayList<>();
        for (long reached = start; reached < end; ) {
            long width = Long.highestOneBit(end - reached);
            reached += width;
            int level = Long.numberOfTrailingZeros(width);
            byte[] hashes = rowAt.apply(reached).hashes();
            if (hashes.length < (level + 1) * Hash.BYTES) {
                throw StoreFailure.damaged("position " + reached + " has lost its hashes", null);
            }
            peaks.add(Hash.within(hashes, level));
        }
        return peaks;
    }
}
