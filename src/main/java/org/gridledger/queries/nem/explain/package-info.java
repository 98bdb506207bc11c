/**
 * Explanations of prices, as text and tables.
 * It uses the projections of that name.
 */
@Internal
@NullMarked
package org.gridledger.queries.nem.explain;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
