package org.gridledger.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.text.PublicName;

/**
 * What an import of several files did.
 *
 * @param errors why files were refused
 * @param counts what was met and not recorded, over all the files
 */
@PublicName("ImportSummary")
public record ImportSummary(
        long added,
        long duplicates,
        List<String> warnings,
        List<String> errors,
        Map<String, Long> counts,
        List<FileResult> files,
        boolean dryRun,
        long position) {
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
        return new ImportSummary(added, duplicates, warnings, errors, counts, files, dryRun, position);
    }
}
