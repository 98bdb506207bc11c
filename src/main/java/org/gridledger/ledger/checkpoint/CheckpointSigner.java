package org.gridledger.ledger.checkpoint;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;

/**
 * Signs checkpoints, and never two that contradict each other. One key serves any number of ledgers. It remembers the
 * last checkpoint of each ledger and of each path or URI, so that neither a diverged copy nor a replacement is signed
 * by mistake.
 */
public final class CheckpointSigner {
    private static final int ID_DIGITS = 32;

    private final KeyFile keyFile;

    public CheckpointSigner(KeyFile keyFile) {
        this.keyFile = keyFile;
    }

    /** Makes the key if there is none. */
    public VerifierKey verifierKey() {
        return keyFile.existingVerifier().orElseGet(() -> keyFile.use(SigningKey::verifier));
    }

    /** Signs the ledger as it is now. It reads a few hashes and no more, so it suits a server. */
    public Checkpoint sign(Store store) {
        return sign(store, false);
    }

    /** Signs a ledger that has deliberately taken the place of a different one. */
    public Checkpoint signAsNewLedger(Store store) {
        return sign(store, true);
    }

    /** Signs a list of files, as sha256sum writes one. No such text can be read as a checkpoint. */
    public SignedNote signFileList(SortedMap<String, byte[]> files) {
        return keyFile.use(key -> key.sign(fileList(files)));
    }

    public static String fileList(SortedMap<String, byte[]> files) {
        return files.entrySet().stream()
                .map(file -> Sha256.hex(file.getValue()) + "  " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }

    /** Whether a checkpoint names this ledger, or a copy or fork of it. */
    public static boolean isOriginOf(Checkpoint checkpoint, Store store) {
        return checkpoint.origin().endsWith("/" + ledgerId(store, store.head().size()));
    }

    /**
     * A ledger is identified by the hash of its first event, which a copy keeps and which includes its time of
     * recording.
     */
    private static String ledgerId(Store store, long size) {
        return new MerkleTree(store::row).root(Math.min(size, 1)).hex().substring(0, ID_DIGITS);
    }

    private Checkpoint sign(Store store, boolean newHere) {
        return keyFile.use(key -> {
            long size = store.head().size();
            store.sync();
            MerkleTree tree = new MerkleTree(store::row);
            String ledger = ledgerId(store, size);
            String address =
                    Sha256.hex(store.address().getBytes(StandardCharsets.UTF_8)).substring(0, ID_DIGITS);
            Checkpoint next = Checkpoint.signed(key.verifier().name() + "/" + ledger, size, tree.root(size), key);
            Path ofLedger = keyFile.signedFolder().resolve("ledger-" + ledger + ".checkpoint");
            Path ofAddress = keyFile.signedFolder().resolve("address-" + address + ".checkpoint");
            requireGrowth(ofLedger, next, store, tree);
            if (!newHere) {
                requireGrowth(ofAddress, next, store, tree);
            }
            if (size > 0) {
                remember(ofLedger, next);
                remember(ofAddress, next);
            }
            return next;
        });
    }

    private static void requireGrowth(Path memory, Checkpoint next, Store store, MerkleTree tree) {
        if (!Files.exists(memory)) {
            return;
        }
        Checkpoint last = Checkpoint.read(memory);
        if (last.size() <= next.size()
                && new ConsistencyProof(
                                last.size(),
                                next.size(),
                                last.root(),
                                next.root(),
                                tree.consistency(last.size(), next.size()))
                        .holds()) {
            return;
        }
        throw BadInput.conflict(store.name() + " was not signed: it is not an extension of the "
                + Text.count(last.size(), "event") + " that this key last signed, whose checkpoint is " + memory + ". "
                + (last.origin().equals(next.origin())
                        ? "Events were removed or changed, or this is an older or diverged copy. Sign the ledger that"
                                + " holds them all, or give this copy a key of its own with --signing-key."
                        : "It starts with another event. If you meant to start a new ledger here, run gridledger"
                                + " checkpoint --new-ledger once."));
    }

    private static void remember(Path memory, Checkpoint checkpoint) {
        if (!Files.exists(memory) || !KeyFileText.read(memory).equals(checkpoint.toString())) {
            AtomicFile.write(memory, out -> out.write(checkpoint.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }
}
