/**
 * Keeps the results of pure functions in memory, for as long as no new event bears on what they read.
 * Uses log and events.
 */
@Internal
@NullMarked
package org.gridledger.memo;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
