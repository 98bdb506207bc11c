package org.gridledger.app.bundle;

import java.util.List;
import org.gridledger.ledger.merkle.Hash;
import org.jspecify.annotations.Nullable;

/**
 * What checking a bundle found.
 *
 * @param valid its signatures and proofs hold, and nothing that was checked shows it to be false
 * @param viewsConfirmed it is valid, every view was derived again, and their conclusions matched
 * @param rulesVersion the version of the rules that it claims to have been made under; null if that cannot be read
 * @param differences where its conclusions are not those that the current rules derive from its events
 * @param notChecked what this check cannot show
 */
public record BundleVerification(
        boolean valid,
        boolean viewsConfirmed,
        long size,
        Hash root,
        long position,
        @Nullable Integer rulesVersion,
        int currentRulesVersion,
        @Nullable Long firstBadPosition,
        List<String> problems,
        List<String> differences,
        List<String> checked,
        List<String> notChecked,
        List<String> warnings) {}
