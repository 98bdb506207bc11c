/**
 * What market notices say once their corrections are applied, and the doubt that unread ones leave.
 * Uses events and market.
 */
@Internal
@NullMarked
package org.gridledger.projections.nem.notices;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
