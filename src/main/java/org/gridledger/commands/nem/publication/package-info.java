/**
 * What AEMO published, entered by hand: dispatch results, spot prices and notices.
 * Uses events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.nem.publication;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
