package org.gridledger.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridledger.app.bundle.BundleCheck;
import org.gridledger.app.bundle.BundleVerification;
import org.gridledger.app.cache.CacheAudit;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.KeyFileText;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.projections.RulesVersion;
import org.gridledger.queries.VerificationPresenter;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Check every event, hash, index row and cached result of the ledger, or check a bundle. Exit 1 if it fails.",
        footer = {
            "%nExamples:",
            "  gridledger verify",
            "  gridledger verify --checkpoint march.checkpoint --key keeper.vkey",
            "  gridledger verify mt-piper.zip --key keeper.vkey",
            "  gridledger verify mt-piper.zip --key keeper.vkey --ledger copy.db"
        })
final class VerifyVerb extends LedgerVerb {
    @Parameters(
            arity = "0..1",
            paramLabel = "BUNDLE",
            description = "A zip from export, to check. With --ledger, it is also checked for omissions.")
    private @Nullable Path bundle;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "An earlier checkpoint: prove that the ledger has only grown since.")
    private @Nullable Path checkpointFile;

    @Option(
            names = "--key",
            paramLabel = "VERIFIER_KEY",
            description = "The signer's verifier key, or a file that holds it. By default, your own.")
    private @Nullable String key;

    @Mixin
    private SigningKeyOption own = new SigningKeyOption();

    @Override
    int work(VerbContext context) throws IOException {
        Checkpoint kept = checkpointFile == null ? null : Checkpoint.read(checkpointFile);
        Optional<VerifierKey> given = Optional.ofNullable(key).map(VerifyVerb::keyOrFile);
        Function<Checkpoint, Optional<VerifierKey>> trusted =
                signed -> given.or(() -> own.keyFile(context).existingVerifier().filter(signed.note()::names));
        if (bundle != null) {
            try (StoredLedger whole = wholeLedger(context)) {
                return report(
                        context,
                        BundleCheck.verify(
                                bundle, trusted.andThen(VerifyVerb::required), kept, whole, RulesVersion.CURRENT));
            }
        }
        BadInput.unless(
                kept != null || key == null,
                "A ledger holds no signature for --key to check. Add --checkpoint FILE, or name a bundle.");
        VerificationResult found;
        try (Store store = read(context)) {
            found = CacheAudit.verify(
                    new StoredLedger(store, Clock.systemUTC()),
                    kept,
                    kept == null ? null : trusted.apply(kept).orElse(null));
        } catch (StoreFailure failure) {
            IntegrityViolation unopened = new IntegrityViolation(
                    null, "the store is damaged: " + failure.damage().orElseThrow(() -> failure));
            found = VerificationResult.of(0, Hash.EMPTY_TREE, List.of(unopened), List.of(), List.of());
        }
        return report(context, "The ledger", found);
    }

    /** A script may pass --ledger to every verb, so a ledger that cannot be opened does not stop a bundle's check. */
    private static @Nullable StoredLedger wholeLedger(VerbContext context) {
        try {
            return context.explicitLedger()
                    .map(location -> Ledgers.open(location, OpenMode.READ))
                    .orElse(null);
        } catch (BadInput | StoreFailure e) {
            context.warn("The bundle is not checked for omissions. " + e.getMessage());
            return null;
        }
    }

    private static int report(VerbContext context, BundleVerification found) throws IOException {
        context.print(found, () -> VerificationPresenter.bundle(found));
        return finish(context, found.problems(), found.warnings());
    }

    private static VerifierKey required(Optional<VerifierKey> key) {
        return key.orElseThrow(
                () -> new BadInput("Give --key. The bundle was not signed with your key, and anyone can sign"
                        + " one, so get the verifier key from the ledger's keeper, not from the bundle."));
    }

    private static VerifierKey keyOrFile(String given) {
        if (new File(given).exists()) {
            return VerifierKey.parse(KeyFileText.read(Path.of(given)));
        }
        BadInput.unless(
                given.contains("+"),
                "--key: there is no such file, and it is not a verifier key, which has the form name+id+key. Check the path.");
        return VerifierKey.parse(given);
    }
}
