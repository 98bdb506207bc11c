/**
 * Questions about the Wholesale Electricity Market, and their answers in words.
 * Uses queries, document and projections.
 */
@Internal
@NullMarked
package org.gridledger.queries.wem;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
