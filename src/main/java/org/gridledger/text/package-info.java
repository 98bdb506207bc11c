/**
 * Words, errors, hashes and exact numbers, which every other package needs.
 * Uses the JDK only.
 */
@Internal
@NullMarked
package org.gridledger.text;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
