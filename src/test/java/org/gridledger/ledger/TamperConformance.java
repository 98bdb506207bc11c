package org.gridledger.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Tag;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.transfer.LedgerDump;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tampering that verifying must catch on every store. A subclass edits its database directly, as its keeper could. */
public abstract class TamperConformance {
    private static final int SIZE = 12;

    @TempDir
    private Path keys;

    private String location;
    private CheckpointSigner signer;
    private Checkpoint earlier;
    private final List<StoredRow> leaves = new ArrayList<>();
    private final List<IndexEntry> index = new ArrayList<>();

    /** A location that holds no ledger yet, and is different each time. */
    protected abstract String newLocation();

    /** Makes the store hold just these leaves, at their own positions and with their own hashes. The index is left. */
    protected abstract void replaceLeaves(String location, List<StoredRow> leaves);

    /** Makes the index hold just these rows. */
    protected abstract void replaceIndex(String location, List<IndexEntry> entries);

    @BeforeEach
    void recordAndSign() {
        location = newLocation();
        signer = new CheckpointSigner(new KeyFile(keys.resolve("signing.key")));
        try (StoredLedger ledger = Ledgers.open(location, OpenMode.WRITE, Facts.NOON)) {
            Facts.publish(ledger, Facts.prices(1, 8), false);
            Facts.publish(ledger, Facts.prices(9, SIZE), false);
            earlier = signer.sign(ledger.store());
            ledger.store().scan(1, SIZE, leaves::add);
            ledger.store().scanIndex(index::add);
        }
    }

    private <T> T withStore(Function<Store, T> work) {
        try (Store store = Ledgers.store(location, OpenMode.WRITE)) {
            return work.apply(store);
        }
    }

    private VerificationResult verify() {
        return withStore(LedgerAudit::verify);
    }

    private VerificationResult verifySinceCheckpoint() {
        return withStore(store -> LedgerAudit.verify(store, earlier, signer.verifierKey()));
    }

    private void assertCaughtAt(long position, String words) {
        VerificationResult found = verify();
        assertThat(found.valid()).isFalse();
        assertThat(found.firstBadPosition()).isEqualTo(position);
        assertThat(String.join(" ", found.problems())).contains(words);
    }

    private void assertOnlyTheCheckpointCatchesIt(String words) {
        assertThat(verify().problems()).isEmpty();
        assertThat(verifySinceCheckpoint().problems())
                .singleElement()
                .asString()
                .contains(words);
        assertThatThrownBy(() -> withStore(signer::sign))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not an extension");
    }

    private static byte[] edited(StoredRow leaf, String from, String to) {
        String json = new String(leaf.bytes(), UTF_8);
        assertThat(json).contains(from);
        return json.replace(from, to).getBytes(UTF_8);
    }

    private void editLeaf(int position, String from, String to) {
        StoredRow leaf = leaves.get(position - 1);
        leaves.set(position - 1, new StoredRow(position, edited(leaf, from, to), leaf.hashes()));
    }

    private void storeRenumbered() {
        replaceLeaves(
                location,
                IntStream.range(0, leaves.size())
                        .mapToObj(i -> new StoredRow(
                                i + 1, leaves.get(i).bytes(), leaves.get(i).hashes()))
                        .toList());
    }

    private void storeWithFreshHashes() {
        MerkleFrontier forged = new MerkleFrontier();
        replaceLeaves(
                location, leaves.stream().map(leaf -> forged.add(leaf.bytes())).toList());
    }

    @Test
    void puttingBackWhatWasThereAndAddingMoreIsNoTampering() {
        replaceLeaves(location, leaves);
        replaceIndex(location, index);
        try (Ledger ledger = Ledgers.open(location, OpenMode.WRITE)) {
            Facts.publish(ledger, Facts.prices(13, 15), false);
        }

        assertThat(verifySinceCheckpoint().problems()).isEmpty();
        assertThat(withStore(signer::sign).size()).isEqualTo(15);
    }

    @Test
    void anEventChanged() {
        editLeaf(5, "\"rrp\":55", "\"rrp\":95");
        storeRenumbered();

        assertCaughtAt(5, "does not match its stored hash");
        assertThatThrownBy(() -> withStore(LedgerAudit::rebuild)).hasMessageContaining("position 5");
        assertThatThrownBy(() -> withStore(store -> new CheckedProofs(store).inclusion(5, null)))
                .hasMessageContaining("position 5");
        assertThatThrownBy(() -> withStore(store -> LedgerDump.write(store, keys.resolve("dump"), false)))
                .hasMessageContaining("position 5");
        assertThat(keys.resolve("dump")).doesNotExist();
    }

    @Test
    void anEventChangedAlongWithItsOwnHash() {
        byte[] changed = edited(leaves.get(4), "\"rrp\":55", "\"rrp\":95");
        leaves.set(
                4, new StoredRow(5, changed, new MerkleFrontier().add(changed).hashes()));
        storeRenumbered();

        assertCaughtAt(5, "5 to 6");
    }

    @Test
    void anEventDeleted() {
        leaves.remove(6);
        replaceLeaves(location, leaves);

        assertCaughtAt(7, "is missing");
    }

    @Test
    void anEventDeletedAndTheRestClosedUpAndRehashed() {
        leaves.remove(6);
        storeWithFreshHashes();

        assertCaughtAt(7, "recorded at position 8");
    }

    @Test
    void anEventInserted() {
        byte[] forged = edited(leaves.get(2), "\"rrp\":53", "\"rrp\":9000");
        leaves.add(2, new StoredRow(3, forged, new MerkleFrontier().add(forged).hashes()));
        storeRenumbered();

        assertCaughtAt(3, "recorded at position 3");
    }

    @Test
    void twoEventsSwapped() {
        Collections.swap(leaves, 2, 8);
        storeRenumbered();

        assertCaughtAt(3, "recorded at position 9");
    }

    @Test
    void anEventBackdatedAndRehashed() {
        editLeaf(10, "2026-03-01T12", "2026-02-01T12");
        storeWithFreshHashes();

        assertCaughtAt(10, "earlier than the event before it");
    }

    @Test
    void anEventMadeUnreadableAndRehashed() {
        editLeaf(4, "dispatch-published", "unheard-of");
        storeWithFreshHashes();

        assertCaughtAt(4, "cannot be read");
    }

    @Test
    void theTailCutOff() {
        replaceLeaves(location, leaves.subList(0, 8));
        replaceIndex(
                location, index.stream().filter(entry -> entry.position() <= 8).toList());

        assertOnlyTheCheckpointCatchesIt("cut off");
        assertThat(verifySinceCheckpoint().firstBadPosition()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void theWholeLedgerRewrittenWithFreshHashes(int changed) {
        editLeaf(changed, "\"rrp\":5", "\"rrp\":9");
        storeWithFreshHashes();

        assertOnlyTheCheckpointCatchesIt("rewritten");
    }

    @Test
    void anEventHiddenFromTheIndex() {
        index.removeIf(entry -> entry.position() == 6 || entry.position() == 11);
        replaceIndex(location, index);

        assertCaughtAt(6, "missing from the index under \"prices\"");
        assertRebuilds();
    }

    @Test
    void anEventAddedToTheIndexWhereItDoesNotBelong() {
        index.add(IndexEntry.of(Tag.incident("framed"), 4));
        replaceIndex(location, index);

        assertCaughtAt(4, "wrongly indexed under \"incident/framed\"");
        assertRebuilds();
    }

    @Test
    void anIndexRowMovedToAnotherInterval() {
        index.replaceAll(
                entry -> entry.position() == 9 ? IndexEntry.of(DispatchEvent.PRICES.at(Facts.START), 9) : entry);
        replaceIndex(location, index);

        assertCaughtAt(9, "index");
        assertRebuilds();
    }

    private void assertRebuilds() {
        assertThat(withStore(LedgerAudit::rebuild).problems()).isEmpty();
        assertThat(verifySinceCheckpoint())
                .returns(true, VerificationResult::valid)
                .returns(earlier.root(), VerificationResult::root);
    }
}
