package org.gridledger.app.bundle;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.projections.History;
import org.gridledger.projections.RulesVersion;
import org.gridledger.projections.incident.attachments.Attachments;
import org.jspecify.annotations.Nullable;

/**
 * What a bundle is of, and the names of its files.
 *
 * @param position the ledger position that its views were read at
 * @param verifierKey the key that it claims to be signed by, which proves nothing until it is known to be the keeper's
 * @param madeBy the program and version that derived its views
 * @param rulesVersion the rules that they were derived by; null in a bundle from the first release
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record BundleManifest(
        int format,
        String incident,
        long position,
        String verifierKey,
        String madeBy,
        @Nullable Integer rulesVersion) {
    static final int FORMAT = 1;

    static final String FILE = "manifest.json";
    static final String CHECKPOINT = "checkpoint.txt";
    static final String EVENTS = "events.jsonl";
    static final String PROOFS = "proofs.jsonl";
    static final String CONTENTS = "contents.txt";
    static final String README = "README.txt";
    static final Set<String> FIXED_FILES = Set.of(FILE, CHECKPOINT, EVENTS, PROOFS, CONTENTS, README);

    /** The files that a bundle of these events must carry: each standing document, by its name in the bundle. */
    static Map<String, AttachmentEvent.DocumentAttached> attachments(History bundled) {
        return Attachments.all(bundled).stream()
                .collect(Collectors.toMap(
                        entry -> "attachments/" + entry.position() + "-"
                                + entry.event().safeName(),
                        Recorded::event));
    }

    int rules() {
        return rulesVersion == null ? RulesVersion.FIRST : rulesVersion;
    }

    /** A line of the proofs file. */
    record AuditPath(long position, List<Hash> path) {}
}
