/**
 * An answer laid out as headings, paragraphs, tables and charts, which every output format renders.
 * Uses the lanes projection, market and text.
 */
@Internal
@NullMarked
package org.gridledger.document;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
