/**
 * Constraint equations: their versions, formulation, effect on units, differences and values.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.equations;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
