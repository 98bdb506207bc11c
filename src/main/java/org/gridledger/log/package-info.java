/**
 * Reads a list of events: by tag, with its amendments applied, or as the input of a pure function.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.log;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
