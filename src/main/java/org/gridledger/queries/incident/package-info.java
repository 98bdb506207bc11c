/**
 * Questions about an incident as a whole, and their answers in words.
 * Uses queries, queries.nem, document and projections.
 */
@Internal
@NullMarked
package org.gridledger.queries.incident;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
