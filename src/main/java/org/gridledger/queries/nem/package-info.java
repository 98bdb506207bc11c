/**
 * Questions about the National Electricity Market, and their answers in words.
 * Uses queries, document and projections.
 */
@Internal
@NullMarked
package org.gridledger.queries.nem;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
