/**
 * The 30-minute prices that the regulator reports on.
 * It uses prices and the days' summaries.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.highprices;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
