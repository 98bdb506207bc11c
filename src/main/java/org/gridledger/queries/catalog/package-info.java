/**
 * The list of every question, from which the command line, the API and the pages are built.
 * Uses the other packages under queries.
 */
@Internal
@NullMarked
package org.gridledger.queries.catalog;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
