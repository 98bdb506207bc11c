/**
 * Interconnectors' flows against their limits, as one region sees them.
 * It uses the tables of market data, and blocks.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.limits;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
