/**
 * The power system's secure state across an incident (NER 4.2.4, 4.2.6).
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.security;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
