/**
 * The questions about units: which fell in a range, and what one of them did and offered.
 * It uses falls, offers, the registry and conditions.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.units;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
