/**
 * Opens a file as it was given: hashes it, and takes what it holds out of zips and gzip, within limits.
 * Uses io.format, io.text and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.io.archive;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
