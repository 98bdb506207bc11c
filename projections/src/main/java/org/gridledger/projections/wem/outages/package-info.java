/**
 * One WEM facility outage: its amendments, its trigger, its CMAX and SMAX, and what is improper in its record.
 * May use events, market and the timeline's entries.
 */
@Internal
@NullMarked
package org.gridledger.projections.wem.outages;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
