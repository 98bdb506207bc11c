/**
 * Spot prices and final prices, their sums over a range, and findings where they disagree or pass a limit.
 * Uses tables, reviews and notices.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.prices;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
