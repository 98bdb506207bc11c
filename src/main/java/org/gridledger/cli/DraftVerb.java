package org.gridledger.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFile;
import org.gridledger.report.files.GeneratedFiles;
import org.gridledger.text.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "draft",
        description = "Write a narrative to edit: the incident's recorded one, or else an outline with live figures.",
        footer = {
            "%nExamples:",
            "  gridledger draft mintaro-2010 --out mintaro.md",
            "  gridledger draft mt-piper-2014 --fresh --out outline.md"
        })
final class DraftVerb implements Verb {
    @Mixin
    private IncidentOptions incident = new IncidentOptions();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .md file to write.")
    private Path out = Path.of("");

    @Option(names = "--fresh", description = "Write a new outline, although a narrative is recorded.")
    private boolean fresh;

    @Option(names = "--force", description = "Replace the file, although it holds other text.")
    private boolean force;

    @Override
    public int run(VerbContext context) throws IOException {
        Map<String, String> typed = incident.typed();
        byte[] existing = force || !Files.isRegularFile(out) ? new byte[0] : start(out);
        return OutFile.write(context, out, List.of(FileType.MD), (engine, type) -> {
            GeneratedFile draft =
                    GeneratedFiles.draft(engine, context.asked(IncidentQuery.class, typed, engine), fresh);
            BadInput.unless(
                    existing.length == 0 || Arrays.equals(existing, draft.bytes()),
                    out + " already holds other text, which may be your own work. Name another file, or add --force.");
            return draft;
        });
    }

    /** More than any draft has, so that a longer file is known to differ. */
    private static byte[] start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(1 << 20);
        }
    }
}
