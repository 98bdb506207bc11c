/**
 * The violations, contingency plans and declared states of one incident.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.security;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
