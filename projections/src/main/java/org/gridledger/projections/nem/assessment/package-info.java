/**
 * Whether there was a scheduling error (NER 3.8.24), ground by ground.
 * Uses the reviews and prices projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.assessment;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
