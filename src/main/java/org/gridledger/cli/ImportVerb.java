package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.cache.CacheUpdater;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.ImportRetryQueue;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.Importer;
import org.gridledger.importing.InputFile;
import org.gridledger.importing.LogUpdate;
import org.gridledger.ledger.store.OpenMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Imports files, each as its own commit. */
@Command(
        name = "import",
        description = {
            "Import AEMO's tables and notices, and incident logs.",
            "Files are known by their content, and may be zipped or gzipped. Each is one commit: a bad one is reported,"
                    + " the rest go on, and the exit code is 2. Importing a file again adds nothing."
        },
        footer = {
            "%nExamples:",
            "  gridledger import downloads/ incident.yaml",
            "  gridledger import --dry-run PUBLIC_DVD_DISPATCHPRICE_202407010000.zip",
            "  gridledger import --keep-constraints 'N>>N-MPWW_ONE_*' constraints.zip",
            "  gridledger import incident.xlsx --update --reason 'Times checked'",
            "  gridledger import - < prices.csv"
        })
final class ImportVerb implements Verb {
    private static final String STANDARD_INPUT = "stdin";

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A file, a folder, or - for standard input.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--dry-run", description = "Check each file and count what it would add, and write nothing.")
    boolean dryRun;

    @Option(names = "--allow-incomplete", description = "Import an MMS file that has no footer, as a cut download has.")
    boolean allowIncomplete;

    @Option(
            names = "--keep-constraints",
            split = ",",
            paramLabel = "EQUATION",
            description = "Keep these equations' results even when they do not bind. * stands for any characters.")
    List<String> keepConstraints = new ArrayList<>();

    @Option(
            names = "--update",
            description = "Record a log's edited rows as corrections, and its deleted rows as retractions.")
    boolean update;

    @Option(names = "--reason", paramLabel = "TEXT", description = "With --update: why the log was changed.")
    @Nullable
    String reason;

    @Override
    public int run(VerbContext context) throws IOException {
        List<InputFile> files = paths.stream().flatMap(ImportVerb::listed).toList();
        ImportOptions options =
                new ImportOptions(dryRun, allowIncomplete, keepConstraints, null, LogUpdate.of(update, reason, dryRun));
        ImportSummary summary;
        try (LedgerEngine engine = context.open(OpenMode.WRITE);
                ImportProgress progress = new ImportProgress(context, files)) {
            Importer importer = ImporterFactory.of(engine);
            CacheUpdater cache = context.cacheUpdater(engine);

            List<FileResult> results = ImportRetryQueue.take(
                    files,
                    file -> isStandardInput(file.path())
                            ? importer.importStream(
                                    STANDARD_INPUT, context.terminal().in(), options)
                            : importer.importFile(file, options, progress::advance),
                    engine.ledger(),
                    progress::finish);
            summary = ImportSummary.of(results, dryRun, engine.ledger().size());
            if (!dryRun) {
                cache.catchUp();
            }
        }
        if (summary.files().stream().noneMatch(file -> file.outcome() == FileResult.Outcome.IMPORTED)) {
            context.warn((summary.errors().isEmpty() ? "No file that can be imported was found. " : "")
                    + "Nothing was written.");
            return BAD_INPUT;
        }
        context.print(summary, () -> ImportPresenter.summary(summary));
        return summary.errors().isEmpty() ? DONE : BAD_INPUT;
    }

    private static Stream<InputFile> listed(Path path) {
        return isStandardInput(path) ? Stream.of(new InputFile(path, false, 0)) : InputFile.of(path).stream();
    }

    private static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }
}
