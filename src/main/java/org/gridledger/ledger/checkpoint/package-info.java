/**
 * Signed checkpoints in the C2SP format, the key that signs them, and the record of what it has signed.
 * Uses the ledger's store and tree, and text.
 */
@Internal
@NullMarked
package org.gridledger.ledger.checkpoint;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
