/**
 * An incident one event at a time, with what each event changed.
 * Uses the timeline, security, reviews, constraints and assessment projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.replay;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
