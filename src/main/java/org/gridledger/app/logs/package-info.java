/**
 * Writes an incident's entries as a log, and compares an edited log with what was recorded from it.
 * Uses projections, importing, commands, events, binding and text.
 */
@Internal
@NullMarked
package org.gridledger.app.logs;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
