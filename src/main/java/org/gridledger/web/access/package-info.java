/**
 * Decides who is calling and what they may do: hosts, tokens, roles and request rates.
 * Uses web.problem, text, Micronaut Security and Nimbus.
 */
@Internal
@NullMarked
package org.gridledger.web.access;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
