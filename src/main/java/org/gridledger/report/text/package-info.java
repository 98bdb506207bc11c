/**
 * Documents as plain text for a terminal, and as CSV.
 * Uses document.
 */
@Internal
@NullMarked
package org.gridledger.report.text;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
