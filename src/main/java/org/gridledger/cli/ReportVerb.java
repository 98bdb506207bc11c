package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridledger.app.Lookback;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write an incident's market event report as Markdown, HTML, DOCX or PDF.",
        footer = {
            "%nExamples:",
            "  gridledger report mt-piper-2014 --out mt-piper.docx",
            "  gridledger report mt-piper-2014 --out that-morning.pdf --as-of '2014-05-22 09:02'"
        })
final class ReportVerb implements Verb {
    @Parameters(paramLabel = "INCIDENT", description = "The incident's name.")
    private String incident = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .md, .html, .docx or .pdf.")
    private Path out = Path.of("");

    @Option(
            names = {"--as-of", "--asOf"},
            paramLabel = "TIME",
            description = "Report what had been done or published by this time.")
    private @Nullable String asOf;

    @Option(names = "--position", paramLabel = "NUMBER", description = "Report from the ledger's first so many events.")
    private @Nullable String position;

    @Override
    public int run(VerbContext console) throws IOException {
        Lookback back = Lookback.parse(asOf, position, TimelineQuery.class);
        return OutFile.write(
                console,
                out,
                FileType.REPORTS,
                (engine, output) -> GeneratedFiles.report(engine, incident, back, output));
    }
}
