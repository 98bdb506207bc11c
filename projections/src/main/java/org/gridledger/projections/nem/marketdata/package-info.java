/**
 * Findings in AEMO's published prices: conflicts, limits passed, and reviews that the automated test expects.
 * Uses the prices, reviews, screen and congestion projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.marketdata;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
