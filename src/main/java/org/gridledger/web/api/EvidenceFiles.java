package org.gridledger.web.api;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.ProductVersion;
import org.gridledger.app.bundle.BundleExport;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.app.workbook.LogFileType;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.attachments.AttachmentContentQuery;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The files of evidence that both the API and the pages give out. */
@Singleton
public final class EvidenceFiles {
    static final String ZIP = "application/zip";
    static final String ANY_FILE = "application/octet-stream";

    public record Bundle(BundleExport.Exported about, Download file) {}

    private final LedgerEngine engine;
    private final CheckpointSigner signer;

    EvidenceFiles(LedgerEngine engine, CheckpointSigner signer) {
        this.engine = engine;
        this.signer = signer;
    }

    public StoredLedger ledger() {
        return (StoredLedger) engine.ledger();
    }

    public VerifierKey verifierKey() {
        return withKey(signer::verifierKey);
    }

    public Checkpoint checkpoint() {
        return withKey(() -> signer.sign(ledger().store()));
    }

    /** At a position, or with none, of the ledger as it is now. */
    public Bundle bundle(String incident, @Nullable Long position) {
        History history = engine.history(new Lookback(null, position));
        String name = history.incident(history.presentNameOf(incident)).event().incident();
        // A ledger that cannot be signed is found out here, where the cause is kept from the caller.
        checkpoint();
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            BundleExport.Exported about =
                    new BundleExport(ledger(), signer, ProductVersion.describe()).write(name, history.position(), zip);
            return new Bundle(
                    about,
                    new Download(
                            "bundle-" + name + "-at-" + about.position() + ".zip",
                            ZIP,
                            zip.toByteArray(),
                            about.position()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Download log(String incident, LogFileType type) {
        ExportedLog log = engine.ask(history -> ExportedLog.of(incident, history), Lookback.LATEST);
        return new Download(
                "entries-" + log.incident() + "-at-" + log.position() + "." + Text.of(type),
                type.mediaType() + (type == LogFileType.CSV ? "; charset=utf-8" : ""),
                type.write(log),
                log.position());
    }

    /** Its type is never stated, so that no browser runs what an author attached. */
    public Download attachment(long position) {
        AttachmentContentQuery.Content content = engine.ask(new AttachmentContentQuery(position), Lookback.LATEST);
        return new Download(content.document().name(), ANY_FILE, content.bytes(), content.position());
    }

    private static <T> T withKey(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput unsignable) {
            // The cause names files on the server, so it is for the operator's log and not for the caller.
            throw new StoreFailure(unsignable.getMessage(), unsignable);
        }
    }
}
