/**
 * What each day's market data comes to, and which months hold any.
 * Uses tables, prices and residues.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.summaries;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
