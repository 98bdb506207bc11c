/**
 * What each unit was at a time: its region, type, loss factor, fuel and station.
 * It uses the rows of blocks.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.registry;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
