/**
 * WEM facilities and their outages: the commands, and the rules that decide them.
 * May use events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.commands.wem.facility;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
