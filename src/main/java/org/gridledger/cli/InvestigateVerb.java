package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.Investigation;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "investigate",
        description = "Open an incident for an episode, and write its report. Repeating it records nothing more.",
        footer = {
            "%nExamples:",
            "  gridledger investigate 20240213-1308-vic1-trip --out report.docx",
            "  gridledger investigate 20240213-1308-vic1-trip --incident moorabool-2024"
        })
final class InvestigateVerb implements Verb {
    @Parameters(paramLabel = "EPISODE", description = "The episode's id, as gridledger episodes lists it.")
    private String episode = "";

    @Option(
            names = "--incident",
            paramLabel = "NAME",
            description = "The incident's name; the episode's id, if left out.")
    private @Nullable String incident;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the report to this file: .md, .html, .docx or .pdf.")
    private @Nullable Path out;

    /** What the verb prints. The last two are null without {@code --out}. */
    record Investigated(
            String incident,
            long position,
            String episode,
            boolean opened,
            @Nullable String file,
            @Nullable String sha256) {}

    @Override
    public int run(VerbContext context) throws IOException {
        // The file and the ledger are checked first, so that a slip in either opens no incident.
        FileType type = out == null ? null : OutFile.typeOf(out, FileType.REPORTS);
        if (out != null) {
            Path folder = out.toAbsolutePath().getParent();
            BadInput.unless(
                    folder != null && Files.isDirectory(folder),
                    "--out: there is no folder " + folder + ". Nothing was written.");
        }
        context.open(OpenMode.READ).close();
        try (LedgerEngine engine = context.open(OpenMode.WRITE)) {
            Investigation investigation = Investigation.open(engine, episode, incident, null);
            investigation.warnings().forEach(warning -> context.warn("Warning: " + warning));
            String sha256 = null;
            if (out != null && type != null) {
                byte[] report = GeneratedFiles.report(
                                engine,
                                new AskedQuery<>(
                                        new IncidentQuery(investigation.incident()),
                                        Lookback.LATEST.pinnedAt(investigation.position())),
                                type)
                        .bytes();
                AtomicFile.write(out, file -> file.write(report));
                sha256 = Sha256.hex(report);
            }
            Investigated result = new Investigated(
                    investigation.incident(),
                    investigation.position(),
                    investigation.episode(),
                    investigation.opened(),
                    out == null ? null : out.toString(),
                    sha256);
            context.print(
                    result,
                    () -> present(
                            result,
                            engine.ask(new IncidentQuery(result.incident()), Lookback.LATEST)
                                    .incidents()
                                    .get(0)));
        }
        return DONE;
    }

    private static Document present(Investigated result, IncidentsView.Summary incident) {
        return Document.titled(incident.title())
                .detail(
                        "Incident",
                        result.incident()
                                + (result.opened()
                                        ? ", opened at position " + result.position()
                                        : ", which was open already"))
                .detail("Window", MarketTime.span(incident.from(), incident.to()))
                .detail("Regions", incident.regions().isEmpty() ? "All" : incident.regions())
                .paragraph(
                        result.file() != null
                                ? "Wrote " + result.file() + "."
                                : "To write its report: gridledger report " + result.incident() + " --out report.docx")
                .sheet(Table.of("", List.of(result))
                        .column("Incident", Investigated::incident)
                        .column("Position", Investigated::position)
                        .column("Episode", Investigated::episode)
                        .column("File", Investigated::file)
                        .build())
                .build();
    }
}
