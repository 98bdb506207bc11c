/**
 * What AEMO published for each interval: prices, flows, constraint results, totals and spot prices.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.prices;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
