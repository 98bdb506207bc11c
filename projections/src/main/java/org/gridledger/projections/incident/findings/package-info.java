/**
 * Everything improper or doubtful that the record shows about an incident.
 * Uses the other projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.findings;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
