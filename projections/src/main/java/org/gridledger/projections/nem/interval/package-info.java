/**
 * All that the ledger holds about one dispatch interval, and the reviewed intervals of a range.
 * Uses the reviews, assessment, spot, conditions, constraints and marketdata projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.interval;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
