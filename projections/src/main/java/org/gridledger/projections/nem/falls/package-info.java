/**
 * Finds where a unit's output or availability fell, and tells a probable trip from ordinary running.
 * It uses the rows of blocks, the registry and offers.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.falls;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
