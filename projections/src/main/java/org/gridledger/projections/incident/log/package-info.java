/**
 * The ledger's events themselves, in position order.
 * Uses the timeline projection.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.log;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
