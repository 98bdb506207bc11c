package org.gridledger.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "prove",
        description = "Print the RFC 6962 proof that an event is in the ledger, or that the ledger has only grown.",
        footer = {"%nExamples:", "  gridledger prove 17", "  gridledger prove --since 40 --size 55 --format json"})
final class ProveVerb extends LedgerVerb {
    /** An inclusion proof, with the stored text whose hash it starts from. */
    record Included(long position, long size, String event, Hash leafHash, Hash root, List<Hash> path) {}

    @Parameters(arity = "0..1", paramLabel = "POSITION", description = "The event to prove.")
    private @Nullable Long position;

    @Option(names = "--since", paramLabel = "SIZE", description = "An earlier size, to prove growth from.")
    private @Nullable Long since;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "The size to prove against, such as a checkpoint's. By default, the present one.")
    private @Nullable Long size;

    @Override
    int work(VerbContext context) throws IOException {
        BadInput.unless(
                (position == null) != (since == null),
                "Give either an event's position, or an earlier size with --since.");
        try (Store store = read(context)) {
            if (position != null) {
                InclusionProof proof = new CheckedProofs(store).inclusion(position, size);
                String event = new String(store.row(position).bytes(), StandardCharsets.UTF_8);
                context.print(
                        new Included(position, proof.size(), event, proof.leafHash(), proof.root(), proof.path()),
                        () -> ending(
                                Document.titled("Proof that event " + proof.position() + " is in the ledger")
                                        .detail("Leaf hash", proof.leafHash().toString()),
                                proof.size(),
                                proof.root(),
                                proof.path()));
            } else if (since != null) {
                ConsistencyProof proof = new CheckedProofs(store).consistency(since, size);
                context.print(
                        proof,
                        () -> ending(
                                Document.titled("Proof that the ledger has only grown since size "
                                                + proof.earlierSize())
                                        .detail(
                                                "Earlier root",
                                                proof.earlierRoot().toString()),
                                proof.size(),
                                proof.root(),
                                proof.path()));
            }
        }
        return DONE;
    }

    private static Document ending(Document.Builder start, long size, Hash root, List<Hash> path) {
        return start.detail("Size", size)
                .detail("Root", root.toString())
                .table(
                        Table.of("", path)
                                .column("Path, from the bottom of the tree", Hash::toString)
                                .build(),
                        "No other hashes are needed.")
                .build();
    }
}
