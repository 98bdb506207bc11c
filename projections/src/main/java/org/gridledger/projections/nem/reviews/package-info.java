/**
 * Whether an interval was subject to review, how the review ended, and the prices that resulted.
 * Uses the prices and constraints projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.reviews;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
