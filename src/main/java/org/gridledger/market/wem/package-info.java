/**
 * The Wholesale Electricity Market's trading intervals, and ranges of them.
 * Uses market and text.
 */
@Internal
@NullMarked
package org.gridledger.market.wem;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
