/**
 * How records meet text: binding what users type to a record's fields, and writing records as JSON.
 * Uses market and Jackson.
 */
@Internal
@NullMarked
package org.gridledger.binding;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
