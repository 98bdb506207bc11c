/**
 * The pages that give evidence out and check it: bundles, checkpoints and attached documents.
 * Uses the rest of {@code web}.
 */
@Internal
@NullMarked
package org.gridledger.web.pages.evidence;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
