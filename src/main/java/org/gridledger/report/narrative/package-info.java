/**
 * Reads an author's Markdown narrative into blocks, and fills in its figures and citations from the ledger.
 * Uses commonmark-java, the catalogue of questions and the document model.
 */
@Internal
@NullMarked
package org.gridledger.report.narrative;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
