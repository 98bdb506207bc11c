/**
 * Who set a price, and what changed as it moved. It measures changes, and never names a cause.
 * It uses prices, limits, offers, falls, forecasts and episodes.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.explain;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
