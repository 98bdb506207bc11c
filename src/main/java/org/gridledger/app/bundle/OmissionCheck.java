package org.gridledger.app.bundle;

import java.util.List;
import java.util.Set;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/**
 * Looks in the whole ledger for events that a bundle should hold and does not.
 *
 * @param bundled the positions of the bundle's events
 */
record OmissionCheck(
        Checkpoint checkpoint, BundleManifest manifest, int currentRules, Set<Long> bundled, BundleFindings findings) {
    static final String LIMIT = "a bundle cannot prove that nothing was left out of it";

    void against(StoredLedger ledger) {
        if (ledger.store().head().size() < checkpoint.size()) {
            findings.notChecked(LIMIT + ", and the ledger given holds fewer than the "
                    + Text.count(checkpoint.size(), "event") + " that were signed");
        } else if (!CheckpointSigner.isOriginOf(checkpoint, ledger.store())
                && !ledger.root(checkpoint.size()).equals(checkpoint.root())) {
            findings.notChecked(LIMIT + ", and the ledger given is not the one that it came from");
        } else if (isSound(ledger)) {
            findOmissions(ledger);
            BundleEventSelector.laterEventsWarning(manifest.incident(), manifest.position(), ledger)
                    .ifPresent(findings::warn);
        }
    }

    /** An index with a row removed would hide an event from the search, so the whole ledger is verified first. */
    private boolean isSound(StoredLedger ledger) {
        VerificationResult audit = LedgerAudit.verify(ledger.store(), checkpoint, null);
        audit.problems()
                .forEach(problem ->
                        findings.fail("the ledger given does not verify against the bundle's checkpoint. " + problem));
        return audit.valid();
    }

    private void findOmissions(StoredLedger ledger) {
        BundleEventSelector selector;
        try {
            selector = new BundleEventSelector(manifest.incident(), ledger.at(manifest.position()));
        } catch (BadInput e) {
            omission(
                    manifest.rules() == currentRules,
                    new IntegrityViolation(null, "the whole ledger gives no such views: " + e.getMessage()));
            return;
        }
        List<Recorded<Event>> omitted = selector.neededBeyond(bundled::contains);
        if (omitted.isEmpty()) {
            findings.checked("the ledger given is the one that was signed, and up to position " + manifest.position()
                    + " it holds nothing more that bears on the views");
            findings.notChecked("no check can find a fact that was never recorded in the ledger");
            return;
        }
        omission(
                manifest.rules() == currentRules
                        || omitted.stream()
                                .anyMatch(recorded -> selector.belongsInAnyBundle(recorded, bundled::contains)),
                new IntegrityViolation(
                        omitted.get(0).position(),
                        "the bundle leaves out what the ledger holds on the incident: "
                                + BundleEventSelector.listed(omitted)));
    }

    /** Other rules may have had no use for an event that the current ones read, so its absence proves nothing. */
    private void omission(boolean proved, IntegrityViolation omission) {
        if (proved) {
            findings.fail(omission);
        } else {
            findings.doubtViews(Text.sentence(omission.message()) + " The rules that the bundle claims, version "
                    + manifest.rules() + ", may not have read as much");
        }
    }
}
