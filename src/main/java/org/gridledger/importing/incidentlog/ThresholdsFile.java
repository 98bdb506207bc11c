package org.gridledger.importing.incidentlog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gridledger.binding.RecordBinder;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A user's own rows for the dated rule tables. They are saved in any way that an incident log can be. */
public final class ThresholdsFile {
    private static final int MAX_ROWS = 1000;

    private ThresholdsFile() {}

    /** The built-in tables, with the file's rows added. */
    public static Thresholds read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String name = file.toString();
            boolean workbook = name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
            return Thresholds.BUILT_IN.plus(
                    rows(workbook ? SourceFile.ofWorkbook(name, in) : SourceFile.ofText(name, in)));
        } catch (IOException e) {
            throw new BadInput(file + ": the thresholds file cannot be read. Check its name and permissions.");
        }
    }

    private static List<Threshold> rows(SourceFile source) throws IOException {
        List<String> problems = new ArrayList<>();
        // No row is cited with a warning, so a date that could be month first is refused.
        List<LogParseState.Typed> typed =
                new RowFileReader("rule").read(source, doubt -> problems.add(source.place() + ": " + doubt));
        BadInput.unless(
                !typed.isEmpty() && typed.size() <= MAX_ROWS,
                source.place() + ": a thresholds file holds from 1 to " + Text.count(MAX_ROWS, "row") + ".");
        List<Threshold> rows = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (LogParseState.Typed entry : typed) {
            try {
                Threshold row = RecordBinder.bind(Threshold.class, entry.fields());
                BadInput.unless(
                        seen.add(row.from() + " " + row.rule() + " " + row.region() + " " + row.interconnector()),
                        "an earlier row sets the same threshold from the same day. Keep one.");
                rows.add(row);
            } catch (BadInput refused) {
                problems.addAll(refused.at(source.place(entry.line())).problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, problems);
        }
        return rows;
    }
}
