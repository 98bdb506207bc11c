/**
 * The documents that authors attached, and the entries that cite them.
 * Uses the log and the events.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident.attachments;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
