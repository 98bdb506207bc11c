/**
 * The tables of constraint sets, network outages, negative residue and price limits.
 * Uses io.table, io.format, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.network;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
