package org.gridledger.app.logs;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridledger.importing.incidentlog.FormulaGuard;

/** Writes an exported log as CSV or YAML. */
public final class LogTextWriter {
    /** What YAML reads as the same text with no quotes. */
    private static final Pattern PLAIN_YAML =
            Pattern.compile("(?!(?i:null)$)[A-Za-z0-9][\\w .,/()=;>-]*+(?::\\d\\d)*+(?<! )");

    private LogTextWriter() {}

    /** It starts with a byte-order mark, without which Excel does not read it as UTF-8. */
    public static byte[] csv(ExportedLog log) {
        List<String> columns = log.columns(List.of());
        StringWriter out = new StringWriter().append('\ufeff');
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(columns);
            log.rows()
                    .forEach(row -> csv.writeRecord(columns.stream()
                            .map(column -> FormulaGuard.guarded(row.getOrDefault(column, "")))
                            .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] yaml(ExportedLog log) {
        StringBuilder out = new StringBuilder(
                "# Edit, add or delete entries, and then: gridledger import FILE --update --reason TEXT\n");
        for (Map<String, String> row : log.rows()) {
            String lead = "- ";
            for (Map.Entry<String, String> field : row.entrySet()) {
                String value = field.getValue();
                out.append(lead)
                        .append(field.getKey())
                        .append(": ")
                        .append(PLAIN_YAML.matcher(value).matches() ? value : quoted(value))
                        .append('\n');
                lead = "  ";
            }
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\' || c == '\n') {
                quoted.append('\\').append(c == '\n' ? 'n' : c);
            } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c == '\ufeff' || c >= '\ufffe') {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
