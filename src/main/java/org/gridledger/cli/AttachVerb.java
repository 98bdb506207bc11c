package org.gridledger.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gridledger.app.Attachment;
import org.gridledger.app.LedgerEngine;
import org.gridledger.document.Document;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "attach",
        sortOptions = false,
        description =
                "Store a document of up to 20 MB with its hash. An entry cites it by giving its id as the source.",
        footer = {
            "%nExamples:",
            "  gridledger attach declaration.eml --incident mt-piper-2014 --at '2014-05-23 10:00' --id aemo-email"
        })
final class AttachVerb implements Verb {
    @Parameters(paramLabel = "FILE", description = "The document: an email, a PDF, a picture or any other file.")
    private Path file = Path.of("");

    @Option(
            names = "--incident",
            required = true,
            paramLabel = "INCIDENT",
            description = "The incident that it belongs to.")
    private String incident = "";

    @Option(names = "--at", required = true, paramLabel = "TIME", description = "When it was sent or published.")
    private String at = "";

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "What entries and narratives cite it by; its file's name, if left out.")
    private String id = "";

    @Option(names = "--actor", paramLabel = "TEXT", description = "Who sent or published it.")
    private String actor = "";

    @Option(names = "--source", paramLabel = "TEXT", description = "Where it came from.")
    private String source = "";

    @Option(names = "--note", paramLabel = "TEXT", description = "A remark, shown beside the entry.")
    private String note = "";

    @Option(
            names = "--precision",
            paramLabel = "PRECISION",
            description = "How well its time is known, as for any entry.")
    private String precision = "";

    @Override
    public int run(VerbContext context) throws IOException {
        BadInput.unless(
                Files.exists(file) && !Files.isDirectory(file), "There is no file " + file + ". Nothing was written.");
        // A slip in --ledger must not make a new one.
        context.open(OpenMode.READ).close();
        try (InputStream in = Files.newInputStream(file);
                LedgerEngine engine = context.open(OpenMode.WRITE)) {
            Attachment stored = Attachment.store(
                    engine,
                    String.valueOf(file.getFileName()),
                    in,
                    Map.of(
                            "incident",
                            incident,
                            "at",
                            at,
                            "id",
                            id,
                            "actor",
                            actor,
                            "source",
                            source,
                            "note",
                            note,
                            "precision",
                            precision),
                    null);
            context.print(
                    stored,
                    () -> Document.titled((stored.added() ? "Attached " : "Already attached: ") + file)
                            .detail("Position", Long.toString(stored.position()))
                            .detail("Id", stored.id())
                            .detail("SHA-256", stored.sha256())
                            .build());
        }
        return DONE;
    }
}
