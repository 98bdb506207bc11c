/**
 * An incident as a zip of plain files, which anyone can check without the ledger.
 * Uses projections, ledger, events, binding and text.
 */
@Internal
@NullMarked
package org.gridledger.app.bundle;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
