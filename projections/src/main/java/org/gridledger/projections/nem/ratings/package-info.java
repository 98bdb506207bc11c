/**
 * Changes in dynamic line ratings, and those that were faster than their stated limit.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.ratings;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
