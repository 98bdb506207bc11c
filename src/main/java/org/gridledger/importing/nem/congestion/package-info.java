/**
 * Bids, constraint equations and their factors.
 * Uses io.table, io.format, io.text, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.congestion;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
