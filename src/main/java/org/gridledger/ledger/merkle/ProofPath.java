package org.gridledger.ledger.merkle;

/**
 * Walks from a node up to the root, tracking the node's index and the last index on its level (RFC 9162's fn and sn).
 */
final class ProofPath {
    private long index;
    private long last;

    ProofPath(long index, long last) {
        this.index = index;
        this.last = last;
    }

    boolean atRoot() {
        return last == 0;
    }

    /** Goes up past the next sibling, and says whether it was on the left. */
    boolean passesLeftSibling() {
        boolean left = index % 2 == 1 || index == last;
        // A node on the right edge has no sibling until a level on which it is a right child.
        int levels = left ? Long.numberOfTrailingZeros(index) + 1 : 1;
        index >>= levels;
        last >>= levels;
        return left;
    }
}
