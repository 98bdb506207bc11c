/**
 * The market's conditions, power system events and FCAS determinations, from notices, tables and commands.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.conditions;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
