package org.gridledger.app.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.app.Answer;
import org.gridledger.binding.Json;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.log.ListedEvents;
import org.gridledger.projections.History;
import org.gridledger.projections.RulesVersion;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.attachments.Attachments;
import org.gridledger.text.Text;

/** Writes an incident's bundle. */
public final class BundleExport {
    private static final String README = """
            This is one incident from a gridledger ledger.

            views/          what was derived: timeline, secure states, price reviews, assessment and findings
            events.jsonl    the events that the views rest on, one to a line, exactly as they are stored
            proofs.jsonl    for each event, its RFC 6962 audit path to the checkpoint's root
            attachments/    the documents that were attached, if any, each under the position of its event
            checkpoint.txt  the ledger's size and root, signed by its keeper (C2SP tlog-checkpoint)
            contents.txt    the SHA-256 of every other file, signed by the same key (C2SP signed-note)
            manifest.json   the incident, the ledger position that the views were read at, and the version of the rules

            To check it, get the verifier key from the keeper by another route, and run:

                gridledger verify BUNDLE.zip --key VERIFIER_KEY

            That shows that these events are in the signed ledger and says whether the views' conclusions follow from them.
            It does not show that the events are true. To check that none was left out, add --ledger with the whole ledger.

            Without a terminal, upload it on the Verify page of a gridledger server that you trust.
            """;

    /**
     * What was written.
     *
     * @param size the number of events that the checkpoint covers
     * @param events the number of events in the bundle
     */
    public record Exported(
            long position,
            String incident,
            long events,
            long size,
            Hash root,
            VerifierKey verifierKey,
            List<String> warnings) {}

    private final StoredLedger ledger;
    private final CheckpointSigner signer;
    private final String madeBy;

    public BundleExport(StoredLedger ledger, CheckpointSigner signer, String madeBy) {
        this.ledger = ledger;
        this.signer = signer;
        this.madeBy = madeBy;
    }

    /** Reads the views at a position, and proves their events against the ledger as it is now. */
    public Exported write(String incident, long position, OutputStream out) throws IOException {
        BundleBudget budget = new BundleBudget(
                ledger.store(), BundleFiles.MAX_BYTES, Runtime.getRuntime().maxMemory());
        History history = new History(ledger.at(position), null);
        budget.countPrices(history.incident(incident).event(), position);
        BundleEventSelector selector = new BundleEventSelector(incident, ledger.at(position), budget::count);
        Checkpoint checkpoint = signer.sign(ledger.store());
        VerifierKey key = signer.verifierKey();
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.put(BundleManifest.README, README.getBytes(UTF_8));
        files.put(
                BundleManifest.FILE,
                indented(new BundleManifest(
                        BundleManifest.FORMAT, incident, position, key.toString(), madeBy, RulesVersion.CURRENT)));
        files.put(BundleManifest.CHECKPOINT, checkpoint.toString().getBytes(UTF_8));
        for (Map.Entry<String, View> view : selector.views().entrySet()) {
            files.put(view.getKey(), indented(Json.ANSWERS.readTree(Answer.json(view.getValue()))));
        }
        addEvents(selector.events(), checkpoint.size(), files);
        Map<String, AttachmentEvent.DocumentAttached> documents = BundleManifest.attachments(
                new History(new ListedEvents(List.copyOf(selector.events()), position), null));
        documents.values().forEach(budget::count);
        documents.forEach((name, document) -> files.put(name, Attachments.content(document, history.log())));
        files.put(BundleManifest.CONTENTS, signer.signFileList(files).toString().getBytes(UTF_8));
        BundleFiles.zip(files, out);
        List<String> warnings = new ArrayList<>();
        List<Long> others = selector.ofOtherIncidents(history);
        if (!others.isEmpty()) {
            warnings.add(
                    "The views depend on events recorded under other incidents, or its entries cite their documents, so the bundle holds them too, at these positions: "
                            + Text.list(others) + ". Read them before you share it.");
        }
        BundleEventSelector.laterEventsWarning(incident, position, ledger).ifPresent(warnings::add);
        return new Exported(
                position, incident, selector.events().size(), checkpoint.size(), checkpoint.root(), key, warnings);
    }

    private void addEvents(Collection<Recorded<Event>> chosen, long size, SortedMap<String, byte[]> files) {
        CheckedProofs proofSource = new CheckedProofs(ledger.store());
        ByteArrayOutputStream events = new ByteArrayOutputStream();
        ByteArrayOutputStream proofs = new ByteArrayOutputStream();
        for (Recorded<Event> recorded : chosen) {
            long position = recorded.position();
            events.writeBytes(ledger.store().row(position).bytes());
            events.write('\n');
            proofs.writeBytes(Json.bytes(
                    Json.ANSWERS,
                    new BundleManifest.AuditPath(
                            position, proofSource.inclusion(position, size).path())));
            proofs.write('\n');
        }
        files.put(BundleManifest.EVENTS, events.toByteArray());
        files.put(BundleManifest.PROOFS, proofs.toByteArray());
    }

    private static byte[] indented(Object value) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout =
                new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter);
        return (Json.ANSWERS.writer(layout).writeValueAsString(value) + "\n").getBytes(UTF_8);
    }
}
