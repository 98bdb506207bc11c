/**
 * The RFC 6962 Merkle tree: roots, inclusion proofs and consistency proofs.
 * Uses the ledger's store interfaces, and text.
 */
@Internal
@NullMarked
package org.gridledger.ledger.merkle;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
