/**
 * Corrections, retractions and disputes of an earlier entry.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.amendment;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
