package org.gridledger.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/**
 * What an import of several files did.
 *
 * @param added events, of which a correction is two and a retraction is one
 * @param errors why files were refused
 * @param counts what was met and not recorded, over all the files
 */
@PublicName("ImportSummary")
public record ImportSummary(
        long added,
        long duplicates,
        long corrected,
        long retracted,
        List<String> warnings,
        List<String> errors,
        Map<String, Long> counts,
        List<FileResult> files,
        boolean dryRun,
        long position) {
    /** What an update did to entries, in a sentence; empty if it did nothing. */
    public Optional<String> changesInWords() {
        long changes = files.stream().mapToLong(file -> file.changes().size()).sum();
        return changes == 0
                ? Optional.empty()
                : Optional.of(Text.count(corrected, "row") + (dryRun ? " would be" : "") + " corrected, " + retracted
                        + " retracted and " + (changes - corrected - retracted) + " added.");
    }

    public static ImportSummary of(List<FileResult> files, boolean dryRun, long position) {
        List<String> warnings = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        Map<String, Long> counts = new TreeMap<>();
        for (FileResult file : files) {
            warnings.addAll(file.warnings());
            (file.outcome() == FileResult.Outcome.REFUSED ? errors : warnings).addAll(file.problems());
            file.counts().forEach((what, count) -> counts.merge(what, count, Long::sum));
        }
        long added = files.stream().mapToLong(FileResult::added).sum();
        long duplicates = files.stream().mapToLong(FileResult::duplicates).sum();
        List<LogChange> changes =
                files.stream().flatMap(file -> file.changes().stream()).toList();
        return new ImportSummary(
                added,
                duplicates,
                LogChange.count(changes, LogChange.Kind.CORRECTED),
                LogChange.count(changes, LogChange.Kind.RETRACTED),
                warnings,
                errors,
                counts,
                files,
                dryRun,
                position);
    }
}
