package org.gridledger.ledger.audit;

import java.util.List;
import java.util.Objects;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What checking a ledger or a bundle found.
 *
 * @param root of a ledger, as its events give it, whatever hashes are stored
 * @param checked what was found to hold
 * @param warnings what could not be checked
 */
public record VerificationResult(
        boolean valid,
        long size,
        Hash root,
        long position,
        @Nullable Long firstBadPosition,
        List<String> problems,
        List<String> checked,
        List<String> warnings) {

    public static VerificationResult of(
            long size, Hash root, List<IntegrityViolation> violations, List<String> checked, List<String> warnings) {
        return new VerificationResult(
                violations.isEmpty(),
                size,
                root,
                size,
                violations.stream()
                        .map(IntegrityViolation::position)
                        .filter(Objects::nonNull)
                        .min(Long::compare)
                        .orElse(null),
                violations.stream()
                        .map(violation -> Text.sentence(violation.message()))
                        .toList(),
                checked.stream().map(Text::sentence).toList(),
                warnings.stream().map(Text::sentence).toList());
    }
}
