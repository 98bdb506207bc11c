/**
 * Gives rules the standing rows of the tables that are stored as blocks, with as-of and amendments applied row by row.
 * It uses only the history.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.blocks;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
