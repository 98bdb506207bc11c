/**
 * Which kinds of market data the ledger holds for which intervals, and which of AEMO's files would fill the gaps.
 * Uses the prices and reviews projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.coverage;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
