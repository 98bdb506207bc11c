/**
 * AEMO's market notices: each is kept whole, and facts are read only from wordings that leave no doubt.
 * Uses importing, events and market.
 */
@Internal
@NullMarked
package org.gridledger.importing.nem.notice;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
