/**
 * The spot prices that stand for a range, and the runs of them that make pricing events.
 * Uses the prices and reviews projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.spot;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
