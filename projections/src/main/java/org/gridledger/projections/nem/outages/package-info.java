/**
 * When network equipment was out of service, from AEMO's outage scheduler and from authors' entries.
 * It may use the events, the market's types and the root of the projections.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.outages;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
