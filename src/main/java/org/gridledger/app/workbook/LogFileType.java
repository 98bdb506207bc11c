package org.gridledger.app.workbook;

import java.util.Locale;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.app.logs.LogTextWriter;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The kinds of file that an incident's entries are exported as. */
public enum LogFileType {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv"),
    YAML("application/yaml");

    private final String mediaType;

    LogFileType(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The kind that a file's name, or a bare extension, asks for. */
    public static LogFileType named(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "")) {
            case "xlsx" -> XLSX;
            case "csv" -> CSV;
            case "yaml", "yml" -> YAML;
            default -> throw new BadInput("end " + Text.quoted(name) + " in .xlsx, .csv or .yaml.");
        };
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] write(ExportedLog log) {
        return switch (this) {
            case XLSX -> LogWorkbookWriter.xlsx(log);
            case CSV -> LogTextWriter.csv(log);
            case YAML -> LogTextWriter.yaml(log);
        };
    }
}
