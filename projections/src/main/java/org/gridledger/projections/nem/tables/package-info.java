/**
 * AEMO's tables of results, read a day at a time as columns: prices, flows, constraint results and totals.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.tables;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
