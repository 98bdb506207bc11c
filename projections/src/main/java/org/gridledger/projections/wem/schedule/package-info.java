/**
 * A WEM facility's dispatch schedule, with and without relief for consequential outages, as RC_2010_23 proposes it.
 * May use events, market, and the facility and outages projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.wem.schedule;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
