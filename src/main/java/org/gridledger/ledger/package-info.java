/**
 * The append-only log, its Merkle tree and checkpoints, and the stores that hold it.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.ledger;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
