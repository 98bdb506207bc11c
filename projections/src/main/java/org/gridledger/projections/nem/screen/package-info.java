/**
 * AEMO's automated test for prices subject to review, recomputed. It is a cross-check, and never changes a review's answer.
 * Uses the prices and reviews projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.screen;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
