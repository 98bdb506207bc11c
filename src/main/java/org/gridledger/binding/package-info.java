/**
 * Binds what users type to a record's fields, and reads and writes records as JSON.
 * Uses market, text and Jackson.
 */
@Internal
@NullMarked
package org.gridledger.binding;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
