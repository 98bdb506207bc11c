/**
 * The outputs that render a document: text, markup, drawings and files; and the incident report.
 * Uses queries, document and what lies below them.
 */
@Internal
@NullMarked
package org.gridledger.report;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
