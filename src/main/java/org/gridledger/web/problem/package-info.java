/**
 * Turns every refusal and failure into a problem document (RFC 9457), or into a page.
 * Uses binding, market and the ledger's failures.
 */
@Internal
@NullMarked
package org.gridledger.web.problem;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
