/**
 * What a question is to its users: a verb, its routes, its examples and its presenter.
 * Uses document, app and projections.
 */
@Internal
@NullMarked
package org.gridledger.queries;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
