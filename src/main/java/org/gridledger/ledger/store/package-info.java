/**
 * What a store must do: keep bytes and hashes in order, and an index of tags. It knows nothing of events.
 * Uses Tag and text.
 */
@Internal
@NullMarked
package org.gridledger.ledger.store;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
