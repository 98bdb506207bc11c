/**
 * Text and delimited tables as people save them: encodings, line ends, delimiters, and spellings of numbers and dates.
 * Uses market.
 */
@Internal
@NullMarked
package org.gridledger.importing.io.text;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
