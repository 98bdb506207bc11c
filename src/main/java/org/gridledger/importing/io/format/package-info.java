/**
 * What a file format is given, and what it gives back.
 * Uses io.text, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.io.format;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
