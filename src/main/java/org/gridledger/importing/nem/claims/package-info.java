/**
 * The quantities of a dispatch re-run.
 * Uses io.table, io.format, io.text, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.claims;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
