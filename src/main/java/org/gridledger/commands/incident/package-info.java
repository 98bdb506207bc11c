/**
 * An incident: its window, notes, procedure checks, declarations and conclusion.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.incident;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
