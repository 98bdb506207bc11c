/**
 * What the two markets share: their clocks, and the ways in which people write a time.
 * Uses text.
 */
@Internal
@NullMarked
package org.gridledger.market;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
