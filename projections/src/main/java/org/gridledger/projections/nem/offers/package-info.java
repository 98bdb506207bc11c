/**
 * Which offer was in force, what each rebid moved, and a region's stack of offers.
 * It uses the rows of blocks, the registry and prices.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.offers;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
