/**
 * Downloads from NEMWEB, AEMO's public file site: the archives for a range, and new reports as they appear.
 * Uses market only; what a file holds is the importer's business.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.nemweb;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
