/**
 * The week's sum of spot prices, and the administered price periods that follow from it (NER 3.14.2).
 * Uses the prices and spot projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.cumulative;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
