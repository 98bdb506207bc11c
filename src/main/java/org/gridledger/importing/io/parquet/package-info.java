/**
 * Turns a Parquet file into CSV text, for the table readers.
 * Uses market, text, the Parquet library and the other packages of importing.io.
 */
@Internal
@NullMarked
package org.gridledger.importing.io.parquet;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
