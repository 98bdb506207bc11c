/**
 * The large tables, which are stored as blocks of rows: their columns, and how a column is written as text.
 * It uses only the market's clocks and names.
 */
@Internal
@NullMarked
package org.gridledger.market.nem.block;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
