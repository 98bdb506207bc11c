/**
 * Tables, in AEMO's MMS layout or under a plain header: finding them, mapping columns by name, and grouping rows.
 * Uses io.format, io.text, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.io.table;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
