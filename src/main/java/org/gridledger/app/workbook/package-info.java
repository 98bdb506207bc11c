/**
 * Writes an exported log as an Excel workbook to be edited.
 * Uses app.logs, commands, binding, market and text.
 */
@Internal
@NullMarked
package org.gridledger.app.workbook;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
