/**
 * Readers of the tables that are stored as blocks: units' results, offers, forecasts, price setters and the registry.
 * It uses the table formats.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.units;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
