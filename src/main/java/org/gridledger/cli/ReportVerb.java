package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gridledger.app.AskedQuery;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.report.files.DocxTemplate;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFile;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.report.incident.NarrativeChoice;
import org.gridledger.report.narrative.NarrativeFile;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write an incident's market event report as Markdown, HTML, DOCX or PDF.",
        footer = {
            "%nExamples:",
            "  gridledger report mt-piper-2014 --out mt-piper.docx",
            "  gridledger report mt-piper-2014 --no-narrative --out generated.pdf",
            "  gridledger report mt-piper-2014 --out that-morning.pdf --as-of '2014-05-22 09:02'"
        })
final class ReportVerb implements Verb {
    @Mixin
    private IncidentOptions incident = new IncidentOptions();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .md, .html, .docx or .pdf.")
    private Path out = Path.of("");

    @Option(names = "--strict", description = "With --as-of, leave out later corrections, retractions and titles too.")
    private boolean strict;

    @Option(
            names = "--narrative",
            paramLabel = "FILE.md",
            description = "Preview this narrative, in place of any that is recorded.")
    private @Nullable Path narrative;

    @Option(names = "--no-narrative", description = "Generate every sentence, although a narrative is recorded.")
    private boolean noNarrative;

    @Option(
            names = "--template",
            paramLabel = "FILE.docx",
            description = "Write into this Word document, with its styles, cover, headers and footers.")
    private @Nullable Path template;

    @Override
    public int run(VerbContext context) throws IOException {
        Map<String, String> typed = incident.typed();
        typed.put("strict", Boolean.toString(strict));
        AskedQuery.parse(IncidentQuery.class, typed);
        BadInput.unless(
                narrative == null || !noNarrative, "--narrative and --no-narrative contradict each other. Keep one.");
        NarrativeChoice choice = narrative != null
                ? new NarrativeChoice.Preview(NarrativeFile.read(input(narrative)), narrative.toString())
                : noNarrative ? new NarrativeChoice.Omitted() : new NarrativeChoice.Standing();
        DocxTemplate house = template == null ? null : DocxTemplate.read(input(template));
        return OutFile.write(context, out, FileType.REPORTS, (engine, fileType) -> {
            GeneratedFile report = GeneratedFiles.report(
                    engine, context.asked(IncidentQuery.class, typed, engine), fileType, choice, house);
            report.warnings().forEach(warning -> context.warn("Warning: " + warning));
            return report;
        });
    }

    private Path input(Path file) throws IOException {
        BadInput.unless(
                !Files.exists(file) || !Files.exists(out) || !Files.isSameFile(file, out),
                "--out would replace " + file + ", which the report is made from. Name another file.");
        return file;
    }
}
