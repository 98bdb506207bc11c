/**
 * Incident logs: YAML, JSON, JSON Lines, CSV and Excel, read into entries whose values are all still text.
 * Uses importing, commands, events, binding and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.incidentlog;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
