package org.gridledger.app.bundle;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Collects what the checks of one bundle find. */
final class BundleFindings {
    private final List<IntegrityViolation> violations = new ArrayList<>();
    private final List<String> differences = new ArrayList<>();
    private final List<String> checked = new ArrayList<>();
    private final List<String> notChecked = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean viewsInDoubt;

    void fail(String problem) {
        fail(new IntegrityViolation(null, problem));
    }

    void fail(IntegrityViolation violation) {
        violations.add(violation);
    }

    void differs(String difference) {
        differences.add(difference);
        viewsInDoubt = true;
    }

    /** Leaves the bundle valid as evidence of its events, but its views unconfirmed. */
    void doubtViews(String warning) {
        warn(warning);
        viewsInDoubt = true;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void checked(String what) {
        checked.add(what);
    }

    void notChecked(String what) {
        notChecked.add(Text.sentence(what));
    }

    boolean isValid() {
        return violations.isEmpty();
    }

    boolean areViewsConfirmed() {
        return isValid() && !viewsInDoubt;
    }

    BundleVerification result(long size, Hash root, @Nullable Integer rulesVersion, int currentRulesVersion) {
        VerificationResult found =
                VerificationResult.of(size, root, violations.stream().distinct().toList(), checked, warnings);
        return new BundleVerification(
                found.valid(),
                areViewsConfirmed(),
                size,
                root,
                found.position(),
                rulesVersion,
                currentRulesVersion,
                found.firstBadPosition(),
                found.problems(),
                List.copyOf(differences),
                found.checked(),
                List.copyOf(notChecked),
                found.warnings());
    }
}
