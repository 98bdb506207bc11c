/**
 * What users can tell the ledger: a folder for each aggregate, with its commands and its rules.
 * Uses events, binding, market and Axon's modelling; knows no store.
 */
@Internal
@NullMarked
package org.gridledger.commands;

import org.gridledger.Internal;
import org.jspecify.annotations.NullMarked;
