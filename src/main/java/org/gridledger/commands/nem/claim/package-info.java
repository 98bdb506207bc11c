/**
 * Claims for compensation, and the fund that pays them.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.claim;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
