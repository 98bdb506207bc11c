/**
 * The WEM's published outages.
 * Uses io.table, io.format, io.text, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.wem;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
