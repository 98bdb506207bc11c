package org.gridledger.importing.incidentlog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.importing.io.text.NumberAndDateFormat;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** A log with a row for each command and a column for each field. Numbers are read as the whole table writes them. */
final class LogTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,'\\h]{1,60}");
    private static final Pattern NAMED_NUMBER = Pattern.compile("[=:][\\h\"']{0,9}+([-+]?[\\d.]{1,60}+)");

    /** @param byValue the names of the fields that a workbook holds as numbers, which no way of writing them affects */
    private record Row(long line, Map<String, String> fields, Set<String> byValue) {}

    private final List<String> header;
    private final LogParseState reading;
    private final List<Row> rows = new ArrayList<>();
    private final NumberAndDateFormat conventions;
    private final Set<String> numberColumns;
    private final Set<String> namedNumberColumns;

    LogTable(long headerLine, List<String> header, char delimiter, LogParseState reading) {
        this.conventions = new NumberAndDateFormat(delimiter);
        this.numberColumns = header.stream().filter(NumberColumns::holdsOne).collect(Collectors.toSet());
        this.namedNumberColumns =
                header.stream().filter(NumberColumns::holdsSeveral).collect(Collectors.toSet());
        this.header = header;
        this.reading = reading;
        Set<String> seen = new HashSet<>();
        header.stream()
                .filter(name -> !name.isEmpty() && !isPrivate(name))
                .forEach(name -> reading.name(headerLine, name, seen));
    }

    /** Takes a row. In a workbook, some cells are numbers and not text. */
    void add(long line, List<String> cells, IntPredicate isByValue) {
        Map<String, String> fields = new LinkedHashMap<>();
        Set<String> byValue = new HashSet<>();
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
                if (isByValue.test(column)) {
                    byValue.add(name);
                }
            }
        }
        boolean repeatsHeader =
                fields.entrySet().stream().allMatch(field -> field.getKey().equals(field.getValue()));
        if (!repeatsHeader) {
            reading.count(line, fields.size() + 1L, 1);
            rows.add(new Row(line, fields, Set.copyOf(byValue)));
        }
    }

    /** A heading in brackets marks a column that the author keeps for themselves. */
    private static boolean isPrivate(String heading) {
        return heading.startsWith("(") && heading.endsWith(")");
    }

    /** Hands over the commands, and gives the warnings on dates and numbers that could be read in another way. */
    List<String> finish() {
        List<String> warnings = new ArrayList<>(conventions.doubts());
        if (conventions.hasDecimalCommas()) {
            rows.stream().flatMap(this::doubtsOnNamedNumbers).findFirst().ifPresent(warnings::add);
        }
        for (Row row : rows) {
            row.fields()
                    .replaceAll((name, cell) ->
                            isNumber(name, cell) && !row.byValue().contains(name)
                                    ? plainNumber(row.line(), name, cell)
                                    : cell);
            reading.entry(row.line(), row.fields());
            row.fields().clear();
        }
        return warnings;
    }

    /** Commas separate the parts of a cell, so a number there has a decimal point even where the table's others do not. */
    private Stream<String> doubtsOnNamedNumbers(Row row) {
        return row.fields().entrySet().stream()
                .filter(field -> namedNumberColumns.contains(field.getKey()))
                .flatMap(
                        field -> NAMED_NUMBER
                                .matcher(field.getValue())
                                .results()
                                .map(number -> number.group(1))
                                .filter(NumberAndDateFormat::couldBeThousands)
                                .map(
                                        number -> number + " in " + field.getKey() + ", on line " + row.line()
                                                + ", was read with a decimal point, as is every number in a cell of several values, but the table has decimal commas. If the point marks thousands, write it without one."));
    }

    /** Only numbers count as evidence: a source such as "3.4" says nothing of how the table marks decimals. */
    private void observe(String name, String cell) {
        conventions.observeDate(cell);
        if (isNumber(name, cell)) {
            conventions.observeNumber(cell);
        }
    }

    private boolean isNumber(String name, String cell) {
        return numberColumns.contains(name) && NUMBER.matcher(cell).matches();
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
