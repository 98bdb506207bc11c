package org.gridledger.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.testing.Cli;

/** An exported CSV log, to be edited as an author would. */
public final class EditedLog {
    public final List<Map<String, String>> rows = new ArrayList<>();

    public static EditedLog exportedBy(Cli cli, String incident, Path file) throws IOException {
        cli.text("export-log", incident, "--out", file);
        EditedLog log = new EditedLog();
        try (var csv =
                CsvReader.builder().ofNamedCsvRecord(Files.readString(file).substring(1))) {
            csv.forEach(record -> log.rows.add(new LinkedHashMap<>(record.getFieldsAsMap())));
        }
        return log;
    }

    public Map<String, String> row(String id) {
        return rows.stream().filter(row -> id.equals(row.get("id"))).findFirst().orElseThrow();
    }

    /** The rows without their empty cells or their stamp. */
    List<Map<String, String>> content() {
        return rows.stream()
                .<Map<String, String>>map(row -> {
                    Map<String, String> filled = new TreeMap<>(row);
                    filled.remove("exported");
                    filled.values().removeIf(String::isEmpty);
                    return filled;
                })
                .toList();
    }

    public Path savedAs(Path file) throws IOException {
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            csv.writeRecord(columns);
            rows.forEach(row -> csv.writeRecord(
                    columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
        }
        return file;
    }
}
