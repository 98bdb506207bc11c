/**
 * An outage of network equipment, from request to return.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.outage;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
