package org.gridledger.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.gridledger.commands.RawCommand;
import org.gridledger.importing.io.archive.ArchiveWalker;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledger;
import org.gridledger.text.BadInput;

/** Imports files into a ledger. Each file is one commit: all that it holds, or nothing. */
public final class Importer {
    /** Checks the commands of an incident log, and records them as one commit. */
    public interface Recorder {
        RecordedLog record(List<RawCommand> entries, ImportOptions options);
    }

    private final Ledger ledger;
    private final Recorder recorder;

    public Importer(Ledger ledger, Recorder recorder) {
        this.ledger = ledger;
        this.recorder = recorder;
    }

    /** Imports a file, or each file in a folder. A bad file is reported in the summary, and the rest go on. */
    public ImportSummary importPath(Path path, ImportOptions options) {
        List<FileResult> results = ImportRetryQueue.take(
                InputFile.of(path), file -> importFile(file, options, bytes -> {}), ledger, (file, result) -> {});
        return ImportSummary.of(results, options.dryRun(), ledger.size());
    }

    /** Imports one file, telling {@code progress} of its bytes as they are read. Throws {@link BadInput} if it is refused. */
    public FileResult importFile(InputFile file, ImportOptions options, LongConsumer progress) {
        if (file.isLedger() && file.found()) {
            return unread(file.name(), "it is a ledger.", true);
        }
        try (InputStream in = Files.newInputStream(file.path())) {
            return read(file.name(), in, file.found(), options, progress);
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    /** Imports a stream under a file's name, and leaves it open. Throws {@link BadInput} if it is refused. */
    public FileResult importStream(String name, InputStream in, ImportOptions options) {
        return read(name, in, false, options, bytes -> {});
    }

    private FileResult read(String name, InputStream in, boolean found, ImportOptions options, LongConsumer progress) {
        try (FileFormats formats = new FileFormats(options)) {
            ArchiveContentsReader contents = new ArchiveContentsReader(name, formats);
            Optional<String> sha256 = ArchiveWalker.visit(name, in, progress, contents);
            if (sha256.isEmpty()) {
                return unread(name, contents.doubt(), found);
            }
            RecordedLog recorded =
                    commit(contents, new ParsedSource.Given(name, sha256.get(), options.submittedBy()), options);
            CommitResult tally = recorded.commit();
            return new FileResult(
                    name,
                    FileResult.Outcome.IMPORTED,
                    sha256.get(),
                    tally.added(),
                    tally.duplicates(),
                    tally.position(),
                    contents.remarks().warnings(),
                    contents.remarks().counts(),
                    List.of(),
                    recorded.changes());
        } catch (IOException e) {
            throw TempFiles.failure(e);
        }
    }

    private RecordedLog commit(ArchiveContentsReader contents, ParsedSource.Given given, ImportOptions options) {
        List<ParsedSource> readings = contents.readings();
        List<RawCommand> entries = readings.stream()
                .flatMap(reading -> reading.entries(given.withoutFolders()).stream())
                .toList();
        if (!entries.isEmpty()) {
            BadInput.unless(
                    readings.stream().noneMatch(ParsedSource::hasFacts),
                    given.name() + ": it holds both commands and AEMO's data, which cannot share a commit."
                            + " Unpack it and import the folder.");
            RecordedLog result = recorder.record(entries, options);
            result.commit().warnings().forEach(contents.remarks()::warn);
            return result;
        }
        if (options.update() != null) {
            contents.remarks()
                    .warn(given.name() + ": it holds no commands, so the update corrects and retracts nothing.");
        }
        try (PrefetchedEvents facts = new PrefetchedEvents(readings, given)) {
            CommitResult tally = ledger.publish(facts, options.dryRun());
            contents.remarks().add(facts.remarks());
            return new RecordedLog(tally, List.of());
        }
    }

    private FileResult unread(String name, String doubt, boolean found) {
        BadInput.unless(found, name + ": " + doubt);
        return FileResult.unread(
                name, FileResult.Outcome.SKIPPED, List.of(name + ": skipped, as " + doubt), ledger.size());
    }
}
