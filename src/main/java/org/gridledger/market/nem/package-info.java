/**
 * The National Electricity Market's terms: intervals, regions, interconnectors and dated rule tables.
 * Uses market and text.
 */
@Internal
@NullMarked
package org.gridledger.market.nem;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
