/**
 * A review of congestion over a range: binding equations, prices, pricing events and residues.
 * Uses the prices, spot, residues and ratings projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.congestion;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
