/**
 * Imports files: finds what each holds, reads it in its format, and makes one commit of it.
 * Uses commands, ledger, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
