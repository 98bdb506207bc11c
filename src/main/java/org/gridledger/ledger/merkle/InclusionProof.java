package org.gridledger.ledger.merkle;

import java.util.List;
import org.gridledger.text.PublicName;

/** Shows that a leaf is at a position, counted from 1, in the tree of a size and root. */
@PublicName("InclusionProof")
public record InclusionProof(long position, long size, Hash leafHash, Hash root, List<Hash> path) {
    /** RFC 9162, 2.1.3.2. */
    public boolean holds() {
        if (position < 1 || position > size) {
            return false;
        }
        ProofPath walk = new ProofPath(position - 1, size - 1);
        Hash node = leafHash;
        for (Hash sibling : path) {
            if (walk.atRoot()) {
                return false;
            }
            node = walk.passesLeftSibling() ? Hash.ofNode(sibling, node) : Hash.ofNode(node, sibling);
        }
        return walk.atRoot() && node.equals(root);
    }
}
