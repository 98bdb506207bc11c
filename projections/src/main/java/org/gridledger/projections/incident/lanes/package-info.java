/**
 * An incident's states, outages, constraint sets, violations, reviews and notices as marks on one time axis.
 * Uses the security, constraints, reviews and timeline projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.lanes;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
