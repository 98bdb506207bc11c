/**
 * What a claim for a scheduling error comes to (NER 3.16.2): its working, its totals and the fund.
 * Uses the assessment, prices and spot projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.compensation;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
