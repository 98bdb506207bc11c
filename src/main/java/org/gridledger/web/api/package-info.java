/**
 * The routes under /api/v1, as one table that both serves and describes them.
 * Uses report, app, what lies below them, and every web package except pages.
 */
@Internal
@NullMarked
package org.gridledger.web.api;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
