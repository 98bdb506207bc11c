package org.gridledger.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportSummary;
import org.gridledger.importing.LogChange;
import org.gridledger.text.Text;

/** An import's summary, for people. */
final class ImportPresenter {
    /** Past this, a folder of notices would bury the totals. JSON and CSV still list every file. */
    private static final int MAX_LISTED_FILES = 40;

    private ImportPresenter() {}

    static Document summary(ImportSummary summary) {
        List<FileResult> files = summary.files();
        List<FileResult> listed = files.size() <= MAX_LISTED_FILES
                ? files
                : files.stream()
                        .filter(file -> file.outcome() != FileResult.Outcome.IMPORTED)
                        .toList();
        List<String> outcomes = new ArrayList<>();
        for (FileResult.Outcome outcome : FileResult.Outcome.values()) {
            long count =
                    files.stream().filter(file -> file.outcome() == outcome).count();
            if (count > 0) {
                outcomes.add(Text.count(count, "file") + " " + word(outcome, summary));
            }
        }
        Document.Builder document =
                Document.titled(summary.dryRun() ? "Import (dry run: nothing was written)" : "Import");
        files.forEach(file -> document.table(changes(file)));
        summary.changesInWords().ifPresent(document::paragraph);
        return document.sheet(table(files, summary))
                .table(table(listed, summary))
                .table(Table.of("Also met", summary.counts().entrySet())
                        .column("What", count -> Text.capitalised(count.getKey()))
                        .column("Count", Map.Entry::getValue)
                        .build())
                .paragraph(Text.list(outcomes) + ": " + Text.count(summary.added(), "event")
                        + (summary.dryRun() ? " would be added, " : " added, ")
                        + Text.count(summary.duplicates(), "duplicate") + ". The ledger is at position "
                        + summary.position() + ".")
                .build();
    }

    private static Table changes(FileResult file) {
        return Table.of("Changes in " + file.file(), file.changes())
                .column("Line", LogChange::line)
                .column("Change", LogChange::change)
                .column("Entry", change -> change.target() == null ? Cell.EMPTY : Cell.events(List.of(change.target())))
                .column(
                        "What",
                        change -> Stream.concat(
                                        Stream.of(change.summary()),
                                        change.differences().stream().map(LogChange.Difference::inFull))
                                .collect(Collectors.joining("\n")))
                .build();
    }

    private static Table table(List<FileResult> files, ImportSummary summary) {
        return Table.of("", files)
                .column("File", FileResult::file)
                .column("Outcome", file -> word(file.outcome(), summary))
                .column("Added", FileResult::added)
                .column("Duplicates", FileResult::duplicates)
                .build();
    }

    private static String word(FileResult.Outcome outcome, ImportSummary summary) {
        return summary.dryRun() && outcome == FileResult.Outcome.IMPORTED ? "checked" : Text.of(outcome);
    }
}
