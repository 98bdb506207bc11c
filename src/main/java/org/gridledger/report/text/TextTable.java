package org.gridledger.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;

/** A table in aligned columns. Where it is too wide, its widest columns wrap. */
final class TextTable {
    private static final String GAP = "  ";

    /** Wide enough for a date and time, which must not wrap. */
    private static final int NARROWEST_WRAP = 22;

    private TextTable() {}

    static List<String> lines(Table table, int width) {
        int[] widths = widths(table, width);
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
        List<String> lines = new ArrayList<>(row(table.columns(), widths, numeric));
        lines.add(Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining(GAP)));
        table.rows()
                .forEach(
                        cells -> lines.addAll(row(cells.stream().map(Cell::text).toList(), widths, numeric)));
        return lines;
    }

    private static int[] widths(Table table, int width) {
        int[] widths = table.columns().stream()
                .mapToInt(name -> Math.max(1, name.length()))
                .toArray();
        for (List<Cell> row : table.rows()) {
            Arrays.setAll(
                    widths,
                    i -> Math.max(widths[i], Math.min(width, row.get(i).text().length())));
        }
        int room = width - GAP.length() * (widths.length - 1);
        int cap = width;
        while (cap > NARROWEST_WRAP && Arrays.stream(capped(widths, cap)).sum() > room) {
            cap--;
        }
        return capped(widths, cap);
    }

    private static int[] capped(int[] widths, int cap) {
        return Arrays.stream(widths).map(width -> Math.min(width, cap)).toArray();
    }

    private static List<String> row(List<String> texts, int[] widths, List<Boolean> numeric) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(i -> LineWrapper.wrapped(texts.get(i), widths[i]))
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int line = 0; line < height; line++) {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                String text = line < cells.get(i).size() ? cells.get(i).get(line) : "";
                String room = " ".repeat(Math.max(0, widths[i] - text.length()));
                parts.add(numeric.get(i) ? room + text : text + room);
            }
            lines.add(String.join(GAP, parts));
        }
        return lines;
    }
}
