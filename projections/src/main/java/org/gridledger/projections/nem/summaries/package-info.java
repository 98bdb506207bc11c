/**
 * Sums each day of market data up, so that a question about years need not read every interval.
 * It may use prices and residues, and never conditions or episodes, which are built on it.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.summaries;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
