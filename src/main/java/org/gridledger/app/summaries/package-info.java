/**
 * Keeps the daily summaries as a stored read model: updates them, hands them to queries, and checks them.
 * Uses the ledger and the summaries projection.
 */
@Internal
@NullMarked
package org.gridledger.app.summaries;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
