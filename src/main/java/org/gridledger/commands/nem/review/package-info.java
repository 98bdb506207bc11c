/**
 * The review of one interval's prices, and attestations about a range of them.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.review;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
