/**
 * Writes JSON Schema for records: for answers as they are written, and for commands as they may be typed.
 * Uses commands and binding.
 */
@Internal
@NullMarked
package org.gridledger.web.schema;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
