/**
 * An incident's prices and interconnector flows over time, summarised so that no spike is lost.
 * Uses the prices, reviews and lanes projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.series;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
