/**
 * The example incidents and the invented week of market data that the demo records.
 * Uses app, projections, importing and what lies below them.
 */
@Internal
@NullMarked
package org.gridledger.app.demo;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
