package org.gridledger.importing.incidentlog;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.importing.io.text.NumberAndDateFormat;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** A log with a row for each command and a column for each field. Numbers are read as the whole table writes them. */
final class LogTable {
    private static final Set<String> NUMERIC = Stream.of(
                    "value",
                    "amount",
                    "costs",
                    "assessedLoss",
                    "balance",
                    "lostRevenue",
                    "avoidedFuel",
                    "prices",
                    "flows",
                    "lossFactor",
                    "heatRate",
                    "gasPrice",
                    "expectedMw",
                    "actualMw",
                    "maxSentOutMw",
                    "capacityCredits",
                    "capacityAt41Mw",
                    "capacityAt45Mw",
                    "deratingMw",
                    "maxCelsius")
            .map(Text::folded)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,\\h]{1,60}");
    private static final Pattern NUMERIC_DATE = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}");

    private record Row(long line, Map<String, String> fields) {}

    private final List<String> header;
    private final LogParseState reading;
    private final List<Row> rows = new ArrayList<>();
    private final NumberAndDateFormat conventions = new NumberAndDateFormat('\t');

    LogTable(long headerLine, List<String> header, LogParseState reading) {
        this.header = header;
        this.reading = reading;
        Set<String> seen = new HashSet<>();
        header.stream()
                .filter(name -> !name.isEmpty() && !isPrivate(name))
                .forEach(name -> reading.name(headerLine, name, seen));
    }

    void add(long line, List<String> cells) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int column = 0; column < cells.size(); column++) {
            String name = column < header.size() ? header.get(column) : "";
            String cell = cells.get(column);
            // pandas and R number the rows in a first column that has no name.
            boolean rowNumber = column == 0 && name.isEmpty() && cell.matches("\\d+");
            if (cell.isEmpty() || rowNumber || isPrivate(name)) {
                continue;
            }
            if (name.isEmpty()) {
                reading.problem(
                        line,
                        Text.quoted(cell) + " is in column " + (column + 1) + ", which has no heading."
                                + " Give it one, or put quotes around any value that holds the delimiter.");
            } else {
                fields.put(name, cell);
                observe(name, cell);
            }
        }
        boolean repeatsHeader =
                fields.entrySet().stream().allMatch(field -> field.getKey().equals(field.getValue()));
        if (!repeatsHeader) {
            reading.count(line, fields.size() + 1L, 1);
            rows.add(new Row(line, fields));
        }
    }

    /** A heading in brackets marks a column that the author keeps for themselves. */
    private static boolean isPrivate(String heading) {
        return heading.startsWith("(") && heading.endsWith(")");
    }

    /** Hands over the commands, and gives a warning if the table's dates could be month first. */
    Optional<String> finish() {
        for (Row row : rows) {
            row.fields().replaceAll((name, cell) -> isNumber(name, cell) ? plainNumber(row.line(), name, cell) : cell);
            reading.entry(row.line(), row.fields());
            row.fields().clear();
        }
        return conventions.dateDoubt();
    }

    /** Only numbers count as evidence: a source such as "3.4" says nothing of how the table marks decimals. */
    private void observe(String name, String cell) {
        Matcher date = NUMERIC_DATE.matcher(cell);
        String sample = date.lookingAt() ? date.group().replace('.', '/') : isNumber(name, cell) ? cell : "";
        if (!sample.isEmpty()) {
            conventions.observe(RowScanner.split(sample.getBytes(StandardCharsets.US_ASCII), '\t', 1));
        }
    }

    private static boolean isNumber(String name, String cell) {
        return NUMBER.matcher(cell).matches()
                && Pattern.compile("\\.").splitAsStream(name).map(Text::folded).anyMatch(NUMERIC::contains);
    }

    private String plainNumber(long line, String name, String cell) {
        try {
            return Decimals.plain(conventions.number(cell));
        } catch (BadInput unclear) {
            reading.problem(line, name + ": " + unclear.getMessage());
            return cell;
        }
    }
}
