/**
 * Stores the results that are slow to work out, beside the ledger, and keeps them up to date.
 * Uses memo, ledger and projections.
 */
@Internal
@NullMarked
package org.gridledger.app.cache;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
