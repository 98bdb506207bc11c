/**
 * Off-line re-runs of dispatch, each beside the published result.
 * Uses the prices and reviews projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.reruns;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
