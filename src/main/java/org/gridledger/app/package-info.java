/**
 * Joins the parts: Axon's command bus and the projections, over one ledger. The command line and the server use it.
 * Uses commands, projections, ledger and what lies below them.
 */
@Internal
@NullMarked
package org.gridledger.app;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
