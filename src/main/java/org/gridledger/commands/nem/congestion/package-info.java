/**
 * Commands that record rebids, line ratings, constraint equations, causes and off-line re-runs.
 * Uses commands, events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.congestion;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
