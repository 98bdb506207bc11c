/**
 * A constraint set's invocations, and revisions to equations.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.constraint;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
