package org.gridledger.queries;

import org.gridledger.app.bundle.BundleVerification;
import org.gridledger.document.Document;
import org.gridledger.ledger.audit.VerificationResult;

/** What checking a ledger or a bundle found, in words. */
public final class VerificationPresenter {
    private VerificationPresenter() {}

    /** The subject is what was checked, such as {@code The ledger}. */
    public static Document ledger(String subject, VerificationResult found) {
        Document.Builder document = Document.titled(subject + (found.valid() ? " verifies" : " does NOT verify"))
                .detail("Valid", found.valid())
                .detail("Size", found.size())
                .detail("Root", found.root().toString());
        if (found.firstBadPosition() != null) {
            document.detail("First bad position", found.firstBadPosition().toString());
        }
        return document.bullets("Problems", found.problems())
                .bullets("Found to hold", found.checked())
                .build();
    }

    public static Document bundle(BundleVerification found) {
        Document.Builder document = Document.titled(title(found))
                .detail("Valid", found.valid())
                .detail("Size", found.size())
                .detail("Root", found.root().toString())
                .detail("Views confirmed", found.viewsConfirmed());
        if (found.rulesVersion() != null) {
            document.detail("Rules version", found.rulesVersion().toString());
        }
        if (found.firstBadPosition() != null) {
            document.detail("First bad position", found.firstBadPosition().toString());
        }
        return document.bullets("Problems", found.problems())
                .bullets(
                        "Where version " + found.currentRulesVersion() + " of the rules concludes otherwise",
                        found.differences())
                .bullets("Found to hold", found.checked())
                .bullets("Not checked", found.notChecked())
                .build();
    }

    private static String title(BundleVerification found) {
        if (!found.valid()) {
            return "The bundle does NOT verify";
        }
        return found.viewsConfirmed()
                ? "The bundle verifies"
                : "The bundle's events verify, but its views are NOT confirmed";
    }
}
