package org.gridledger.app.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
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
import org.gridledger.events.Event;
import org.gridledger.events.ListedEvents;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.SignedNote;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.transfer.ByteLines;
import org.gridledger.projections.View;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks a bundle with no ledger: its signatures, each event's proof, and that its views follow from its events. */
public final class BundleCheck {
    /** A field stated twice, or text after the end, would let a reader see something that was not compared. */
    private static final ObjectReader STRICT = Json.ANSWERS
            .reader()
            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final List<IntegrityViolation> flaws = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> checked = new ArrayList<>();
    private final SortedMap<String, byte[]> files;
    private long size;
    private Hash root = Hash.EMPTY_TREE;

    private BundleCheck(Path bundle) {
        files = BundleFiles.unzip(bundle, this::flaw);
    }

    /**
     * Checks a bundle.
     *
     * @param trusted gives the key to hold its checkpoint to, which must not come from the bundle
     * @param kept a checkpoint of the same size that was had by another route, if there is one
     */
    public static VerificationResult verify(
            Path bundle, Function<Checkpoint, VerifierKey> trusted, @Nullable Checkpoint kept) {
        BundleCheck check = new BundleCheck(bundle);
        check.parsed(BundleManifest.FILE, Json.STORED::readTree)
                .ifPresent(manifest -> BadInput.unless(
                        manifest.path("format").asInt() <= BundleManifest.FORMAT,
                        bundle + " is a bundle of format "
                                + manifest.path("format").asInt() + ". Upgrade gridledger."));
        check.parsed(BundleManifest.CHECKPOINT, bytes -> Checkpoint.parse(new String(bytes, UTF_8)))
                .ifPresent(checkpoint -> {
                    check.signatures(checkpoint, trusted.apply(checkpoint));
                    Optional.ofNullable(kept).ifPresent(check::agreesWith);
                    check.parsed(BundleManifest.EVENTS, check::provenEvents).ifPresent(check::views);
                });
        return VerificationResult.of(
                check.size, check.root, check.flaws.stream().distinct().toList(), check.checked, check.warnings);
    }

    private void signatures(Checkpoint checkpoint, VerifierKey key) {
        size = checkpoint.size();
        root = checkpoint.root();
        checkpoint
                .signatureProblem(key)
                .ifPresentOrElse(this::flaw, () -> checked.add("the checkpoint is signed by " + key));
        parsed(BundleManifest.CONTENTS, bytes -> SignedNote.parse(new String(bytes, UTF_8)))
                .ifPresent(contents -> {
                    SortedMap<String, byte[]> others = new TreeMap<>(files);
                    others.remove(BundleManifest.CONTENTS);
                    Set<String> found =
                            CheckpointSigner.fileList(others).lines().collect(Collectors.toSet());
                    Set<String> listed = contents.text().lines().collect(Collectors.toSet());
                    if (!contents.isSignedBy(key)) {
                        flaw("the list in " + BundleManifest.CONTENTS + " is not signed by that key");
                    } else if (!found.equals(listed)) {
                        flaw("these files were changed, added or removed after the bundle was signed: "
                                + differing(found, listed));
                    } else {
                        checked.add("the bundle's files are the ones that were signed");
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
            checked.add("the bundle's checkpoint agrees with the one given");
        } else {
            flaw(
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
            checked.add("each of its " + Text.count(events.size(), "event") + " is in the signed ledger");
        } else {
            String more = unproven.size() == 1 ? "" : ", nor are " + Text.count(unproven.size() - 1, "later event");
            flaws.add(IntegrityViolation.at(unproven.get(0), "is not proved to be in the signed ledger" + more));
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

    private void views(List<Recorded<Event>> events) {
        Optional<BundleManifest> stated =
                parsed(BundleManifest.FILE, bytes -> Json.STORED.readValue(bytes, BundleManifest.class));
        // Projections trust their events, so they are given only those that are proved and signed for.
        if (stated.isEmpty() || !flaws.isEmpty()) {
            return;
        }
        BundleManifest manifest = stated.get();
        if (manifest.position() > size
                || events.stream().anyMatch(recorded -> recorded.position() > manifest.position())) {
            flaw("the views claim position " + manifest.position()
                    + ", which does not fit the checkpoint and the events");
            return;
        }
        parsed(
                        BundleManifest.EVENTS,
                        proved -> IncidentViews.of(manifest.incident(), new ListedEvents(events, manifest.position())))
                .ifPresent(views -> compare(views, manifest));
        if (flaws.isEmpty()) {
            checked.add("its views of " + manifest.incident() + " at position " + manifest.position()
                    + " follow from those events");
        }
    }

    private void compare(SortedMap<String, View> derived, BundleManifest manifest) {
        String maker = "it was made by " + Text.quoted(String.valueOf(manifest.madeBy()));
        derived.forEach((name, view) -> parsed(
                        name,
                        bytes -> new ViewMatch(STRICT.readTree(bytes), STRICT.readTree(Json.bytes(Json.ANSWERS, view))))
                .ifPresent(match -> {
                    if (!match.holds()) {
                        flaw("the view " + name + " is not what this version derives from the bundle's events; "
                                + maker);
                    } else if (!match.lacking().isEmpty()) {
                        warnings.add("the view " + name + " lacks " + Text.list(match.lacking())
                                + ", which this version derives; " + maker);
                    }
                }));
        files.keySet().stream()
                .filter(name -> !derived.containsKey(name) && !BundleManifest.FIXED_FILES.contains(name))
                .forEach(name -> warnings.add(
                        Text.quoted(name) + " is signed, but this version cannot derive it from the events"));
    }

    private interface Parser<T> {
        T parse(byte[] bytes) throws IOException;
    }

    /** A bundle comes from someone else, so whatever stops one of its files being read is a finding. */
    private <T> Optional<T> parsed(String name, Parser<T> parser) {
        byte[] bytes = files.get(name);
        if (bytes == null) {
            flaw("the bundle lacks " + name);
            return Optional.empty();
        }
        try {
            return Optional.of(parser.parse(bytes));
        } catch (IOException | RuntimeException e) {
            flaw("the bundle's " + name + " is not sound: " + Text.quoted(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    private void flaw(String message) {
        flaws.add(new IntegrityViolation(null, message));
    }
}
