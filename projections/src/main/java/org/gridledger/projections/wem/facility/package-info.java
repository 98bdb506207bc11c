/**
 * A WEM facility's outage quantities, obligation and outage rates, as proposal RC_2014_03 drafts them.
 * May use events, market and the outages projection.
 */
@Internal
@NullMarked
package org.gridledger.projections.wem.facility;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
