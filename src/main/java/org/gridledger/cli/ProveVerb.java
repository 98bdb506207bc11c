package org.gridledger.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.commands.amendment.RowTarget;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.store.Store;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "prove",
        description = "Print the RFC 6962 proof that an event is in the ledger, or that the ledger has only grown.",
        footer = {
            "%nExamples:",
            "  gridledger prove 17",
            "  gridledger prove 13333 --row 9118",
            "  gridledger prove --since 40 --size 55 --format json"
        })
final class ProveVerb extends LedgerVerb {
    /** An inclusion proof, with the stored text whose hash it starts from, and the cells of any row that was asked for. */
    record Included(
            long position,
            long size,
            String event,
            Hash leafHash,
            Hash root,
            List<Hash> path,
            Map<String, String> row) {}

    @Parameters(arity = "0..1", paramLabel = "POSITION", description = "The event to prove.")
    private @Nullable Long position;

    @Option(names = "--row", paramLabel = "ROW", description = "In a block, also show the row with this line or name.")
    private @Nullable String row;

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
        BadInput.unless(row == null || position != null, "Give the position of the block that the row is in.");
        try (Store store = read(context)) {
            if (position != null) {
                InclusionProof proof = new CheckedProofs(store).inclusion(position, size);
                byte[] stored = store.row(position).bytes();
                Map<String, String> cells = row == null ? Map.of() : cellsOf(EventCodec.CURRENT.decode(stored), row);
                Document.Builder start = Document.titled("Proof that event " + proof.position() + " is in the ledger");
                cells.forEach((column, value) -> start.detail("Its row's " + column, value));
                context.print(
                        new Included(
                                position,
                                proof.size(),
                                new String(stored, StandardCharsets.UTF_8),
                                proof.leafHash(),
                                proof.root(),
                                proof.path(),
                                cells),
                        () -> ending(
                                start.detail("Leaf hash", proof.leafHash().toString()),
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

    private static Map<String, String> cellsOf(Recorded<Event> block, String row) {
        int index = RowTarget.indexIn(block, row);
        RowColumns rows = ((BlockPublished) block.event()).decoded();
        Map<String, String> cells = new LinkedHashMap<>();
        rows.table().columns().stream()
                .filter(rows.row(index)::has)
                .forEach(
                        column -> cells.put(column.storedName(), rows.row(index).plain(column)));
        return cells;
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
