/**
 * When each constraint set was in force.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.constraints;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
