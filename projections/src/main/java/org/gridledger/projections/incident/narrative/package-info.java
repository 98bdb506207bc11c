/**
 * The narrative that stands for an incident, and the entries that one names.
 * Uses the events and the log's views.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.narrative;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
