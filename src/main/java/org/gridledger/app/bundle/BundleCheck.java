package org.gridledger.app.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.SignedNote;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.transfer.ByteLines;
import org.gridledger.log.ListedEvents;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.RulesVersion;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks a bundle's signatures and each event's proof, then its views, and then omissions if given the ledger. */
public final class BundleCheck {
    private final BundleFindings findings = new BundleFindings();
    private final SortedMap<String, byte[]> files;
    private final @Nullable StoredLedger ledger;
    private final int currentRules;
    private long size;
    private Hash root = Hash.EMPTY_TREE;

    private BundleCheck(Path bundle, String name, @Nullable StoredLedger ledger, int currentRules) {
        this.files = BundleFiles.unzip(bundle, name, findings::fail);
        this.ledger = ledger;
        this.currentRules = currentRules;
    }

    /**
     * Checks a bundle.
     *
     * @param trusted gives the key to hold its checkpoint to, which must not come from the bundle
     * @param kept a checkpoint of the same size that was had by another route, if there is one
     * @param ledger the whole ledger that it came from, if the reader has that too
     * @param currentRules the version of the rules that this release derives views by
     */
    public static BundleVerification verify(
            Path bundle,
            Function<Checkpoint, VerifierKey> trusted,
            @Nullable Checkpoint kept,
            @Nullable StoredLedger ledger,
            int currentRules) {
        return verify(bundle, bundle.toString(), trusted, kept, ledger, currentRules);
    }

    /** The same, for a file that its reader knows by another name. */
    public static BundleVerification verify(
            Path bundle,
            String name,
            Function<Checkpoint, VerifierKey> trusted,
            @Nullable Checkpoint kept,
            @Nullable StoredLedger ledger,
            int currentRules) {
        BundleCheck check = new BundleCheck(bundle, name, ledger, currentRules);
        check.parsed(BundleManifest.FILE, Json.STORED::readTree)
                .ifPresent(manifest -> BadInput.unless(
                        manifest.path("format").asInt() <= BundleManifest.FORMAT,
                        name + " is a bundle of format "
                                + manifest.path("format").asInt() + ". Upgrade gridledger."));
        Optional<BundleManifest> manifest = check.parsed(BundleManifest.FILE, BundleCheck::manifest);
        check.parsed(BundleManifest.CHECKPOINT, bytes -> Checkpoint.parse(new String(bytes, UTF_8)))
                .ifPresent(checkpoint -> {
                    check.signatures(checkpoint, trusted.apply(checkpoint));
                    Optional.ofNullable(kept).ifPresent(check::agreesWith);
                    check.parsed(BundleManifest.EVENTS, check::provenEvents)
                            .ifPresent(
                                    events -> manifest.ifPresent(stated -> check.contents(checkpoint, stated, events)));
                });
        return check.findings.result(
                check.size, check.root, manifest.map(BundleManifest::rules).orElse(null), currentRules);
    }

    private static BundleManifest manifest(byte[] bytes) throws IOException {
        BundleManifest manifest = ViewCheck.STRICT.readValue(bytes, BundleManifest.class);
        BadInput.unless(
                manifest.rules() >= RulesVersion.FIRST, "there is no version " + manifest.rules() + " of the rules");
        return manifest;
    }

    private void signatures(Checkpoint checkpoint, VerifierKey key) {
        size = checkpoint.size();
        root = checkpoint.root();
        checkpoint
                .signatureProblem(key)
                .ifPresentOrElse(findings::fail, () -> findings.checked("the checkpoint is signed by " + key));
        parsed(BundleManifest.CONTENTS, bytes -> SignedNote.parse(new String(bytes, UTF_8)))
                .ifPresent(contents -> {
                    SortedMap<String, byte[]> others = new TreeMap<>(files);
                    others.remove(BundleManifest.CONTENTS);
                    Set<String> found =
                            CheckpointSigner.fileList(others).lines().collect(Collectors.toSet());
                    Set<String> listed = contents.text().lines().collect(Collectors.toSet());
                    if (!contents.isSignedBy(key)) {
                        findings.fail("the list in " + BundleManifest.CONTENTS + " is not signed by that key");
                    } else if (!found.equals(listed)) {
                        findings.fail("these files were changed, added or removed after the bundle was signed: "
                                + differing(found, listed));
                    } else {
                        findings.checked("the bundle's files are the ones that were signed");
                    }
                });
    }

    private static String differing(Set<String> found, Set<String> listed) {
        return Text.list(Stream.concat(found.stream(), listed.stream())
                .filter(line -> found.contains(line) != listed.contains(line))
                .map(line -> Text.quoted(line.substring(line.indexOf(' ') + 1).strip()))
                .distinct()
                .sorted()
                .toList());
    }

    private void agreesWith(Checkpoint kept) {
        BadInput.unless(
                kept.size() == size,
                "The bundle's checkpoint covers " + Text.count(size, "event") + " and the one given covers "
                        + kept.size()
                        + ". Only the ledger can link the two: verify it with each, or leave out --checkpoint.");
        if (kept.root().equals(root)) {
            findings.checked("the bundle's checkpoint agrees with the one given");
        } else {
            findings.fail(
                    "the checkpoint given has the same size as the bundle's and another root, so they are of different ledgers");
        }
    }

    private List<Recorded<Event>> provenEvents(byte[] lines) throws IOException {
        Map<Long, List<Hash>> paths =
                parsed(BundleManifest.PROOFS, BundleCheck::paths).orElse(Map.of());
        List<Recorded<Event>> events = new ArrayList<>();
        List<Long> unproven = new ArrayList<>();
        for (byte[] line : ByteLines.of(lines, BundleManifest.EVENTS)) {
            Recorded<Event> recorded = EventCodec.CURRENT.decode(line);
            long position = recorded.position();
            List<Hash> path = paths.get(position);
            BadInput.unless(
                    events.isEmpty() || events.get(events.size() - 1).position() < position,
                    "position " + position + " is repeated or out of order");
            if (path == null || !new InclusionProof(position, size, Hash.ofLeaf(line), root, path).holds()) {
                unproven.add(position);
            }
            events.add(recorded);
        }
        if (unproven.isEmpty()) {
            findings.checked("each of its " + Text.count(events.size(), "event") + " is in the signed ledger");
        } else {
            String more = unproven.size() == 1 ? "" : ", nor are " + Text.count(unproven.size() - 1, "later event");
            findings.fail(IntegrityViolation.at(unproven.get(0), "is not proved to be in the signed ledger" + more));
        }
        return events;
    }

    private static Map<Long, List<Hash>> paths(byte[] lines) throws IOException {
        Map<Long, List<Hash>> paths = new HashMap<>();
        for (byte[] line : ByteLines.of(lines, BundleManifest.PROOFS)) {
            BundleManifest.AuditPath proof = Json.STORED.readValue(line, BundleManifest.AuditPath.class);
            paths.put(proof.position(), List.copyOf(proof.path()));
        }
        return paths;
    }

    private void contents(Checkpoint checkpoint, BundleManifest manifest, List<Recorded<Event>> events) {
        // Projections trust their events, so they are given only those that are proved and signed for.
        if (!findings.isValid()) {
            return;
        }
        if (manifest.position() < 1
                || manifest.position() > size
                || events.stream().anyMatch(recorded -> recorded.position() > manifest.position())) {
            findings.fail("the views claim position " + manifest.position()
                    + ", which does not fit the checkpoint and the events");
            return;
        }
        views(manifest, new History(new ListedEvents(events, manifest.position()), null));
        if (ledger == null) {
            findings.notChecked(
                    OmissionCheck.LIMIT + ", not even a retraction. To check that, verify it against the whole ledger");
        } else {
            Set<Long> bundled = events.stream().map(Recorded::position).collect(Collectors.toSet());
            new OmissionCheck(checkpoint, manifest, currentRules, bundled, findings).against(ledger);
        }
    }

    private void views(BundleManifest manifest, History history) {
        SortedMap<String, Query<?>> queries = IncidentViews.queries(manifest.incident());
        ViewCheck check = new ViewCheck(manifest, currentRules, history, findings);
        queries.forEach((file, query) ->
                parsed(file, ViewCheck.STRICT::readTree).ifPresent(stated -> check.check(file, stated, query)));
        if (findings.areViewsConfirmed()) {
            findings.checked("the conclusions in its " + queries.size() + " views of " + manifest.incident()
                    + " at position " + manifest.position() + " follow from those events, by version " + currentRules
                    + " of the rules");
        }
        Map<String, AttachmentEvent.DocumentAttached> documents = BundleManifest.attachments(history);
        attachments(documents);
        for (String file : files.keySet()) {
            if (!queries.containsKey(file)
                    && !documents.containsKey(file)
                    && !BundleManifest.FIXED_FILES.contains(file)) {
                findings.doubtViews(
                        Text.quoted(file) + " is signed, but this version cannot derive it from the events");
            }
        }
    }

    private void attachments(Map<String, AttachmentEvent.DocumentAttached> documents) {
        documents.forEach((name, document) -> parsed(name, Sha256::hex)
                .filter(found -> !found.equals(document.sha256()))
                .ifPresent(found -> findings.fail(Text.quoted(name) + " is not the document that was attached")));
        if (!documents.isEmpty() && findings.isValid()) {
            findings.checked("each of its " + Text.count(documents.size(), "attached document")
                    + " has the hash that its event records");
        }
    }

    private interface Parser<T> {
        T parse(byte[] bytes) throws IOException;
    }

    /** A bundle comes from someone else, so whatever stops one of its files being read is a finding. */
    private <T> Optional<T> parsed(String name, Parser<T> parser) {
        byte[] bytes = files.get(name);
        if (bytes == null) {
            findings.fail("the bundle lacks " + name);
            return Optional.empty();
        }
        try {
            return Optional.of(parser.parse(bytes));
        } catch (IOException | RuntimeException e) {
            findings.fail("the bundle's " + name + " is not sound: " + Text.quoted(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }
}
