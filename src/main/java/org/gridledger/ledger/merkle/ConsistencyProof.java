package org.gridledger.ledger.merkle;

import java.util.List;
import org.gridledger.text.PublicName;

/** Shows that an earlier tree is the start of a later one: nothing in it was changed, and the rest was added. */
@PublicName("ConsistencyProof")
public record ConsistencyProof(long earlierSize, long size, Hash earlierRoot, Hash root, List<Hash> path) {
    /** RFC 9162, 2.1.4.2. A proof from the empty tree shows nothing, so it does not hold. */
    public boolean holds() {
        if (earlierSize < 1 || earlierSize > size) {
            return false;
        }
        if (earlierSize == size || path.isEmpty()) {
            return earlierSize == size && path.isEmpty() && earlierRoot.equals(root);
        }
        int level = Long.numberOfTrailingZeros(earlierSize);
        ProofPath walk = new ProofPath((earlierSize - 1) >> level, (size - 1) >> level);
        boolean completeSubtree = Long.bitCount(earlierSize) == 1;
        Hash earlier = completeSubtree ? earlierRoot : path.get(0);
        Hash later = earlier;
        for (Hash sibling : path.subList(completeSubtree ? 0 : 1, path.size())) {
            if (walk.atRoot()) {
                return false;
            }
            if (walk.passesLeftSibling()) {
                earlier = Hash.ofNode(sibling, earlier);
                later = Hash.ofNode(sibling, later);
            } else {
                later = Hash.ofNode(later, sibling);
            }
        }
        return walk.atRoot() && earlier.equals(earlierRoot) && later.equals(root);
    }
}
