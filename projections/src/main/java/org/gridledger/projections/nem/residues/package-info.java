/**
 * Estimates of inter-regional settlement residue, and AEMO's action on runs of negative residue.
 * Uses the prices and spot projections, events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.residues;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
