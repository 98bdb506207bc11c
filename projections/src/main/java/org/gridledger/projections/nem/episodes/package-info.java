/**
 * Finds what deserves a look: gathers signals, joins them into episodes, and ranks those.
 * It may use the summaries of days, conditions and reviews.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.episodes;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
