/**
 * The list of incidents.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.incident;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
