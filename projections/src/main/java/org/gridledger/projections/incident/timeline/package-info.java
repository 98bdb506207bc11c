/**
 * The events that bear on an incident, in time order, with what has been said of each since.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.timeline;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
