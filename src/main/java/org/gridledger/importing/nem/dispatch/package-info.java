/**
 * The tables of dispatch and trading results: prices, flows, constraints and regional totals.
 * Uses io.table, io.format, io.text, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.dispatch;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
