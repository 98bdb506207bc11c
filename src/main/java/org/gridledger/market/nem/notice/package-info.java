/**
 * Reads what a market notice states from its words, each time that it is needed, so a better reader improves old ledgers.
 * Uses market and text.
 */
@Internal
@NullMarked
package org.gridledger.market.nem.notice;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
