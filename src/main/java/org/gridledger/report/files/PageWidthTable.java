package org.gridledger.report.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.report.drawing.TextWidth;
import org.gridledger.report.markup.HtmlRenderer;

/**
 * A table, or some of its columns, that fits across A4.
 *
 * @param shares each column's part of the width, in thousandths
 */
record PageWidthTable(Table table, List<Integer> shares) {
    /** The page's width and a cell's padding, in the pixels of {@link TextWidth} at a table's text size. */
    private static final int ROOM = 705;

    private static final int PADDING = 15;
    private static final int LONGEST_UNBROKEN = 170;
    private static final int NARROWEST_PROSE = 130;
    private static final double BOLD = 1.15;
    private static final double LEEWAY = 1.04;

    /** Which cells may run to a second line. */
    private enum Wrapping {
        ANY,
        PROSE,
        NONE
    }

    /** A table that is too wide comes in parts, each starting with its first column. A template's margins may leave only a share of the usual room. */
    static List<PageWidthTable> of(Table table, double shareOfRoom) {
        double room = ROOM * shareOfRoom;
        double[] least = widths(table, Wrapping.ANY);
        List<PageWidthTable> parts = new ArrayList<>();
        List<Integer> columns = new ArrayList<>(List.of(0));
        for (int column = 1; column < least.length; column++) {
            if (sum(least, columns) + least[column] > room && columns.size() > 1) {
                parts.add(part(table, columns, room));
                columns = new ArrayList<>(List.of(0));
            }
            columns.add(column);
        }
        parts.add(part(table, columns, room));
        return parts;
    }

    /** Whether a row might be longer than a page, and so must be allowed to break. */
    static boolean isTall(List<Cell> row) {
        return row.stream()
                .anyMatch(cell ->
                        cell.text().length() > 600 || cell.text().lines().count() > 15);
    }

    /** Spare room first keeps brief cells, such as times, on one line. What is left goes to prose. */
    private static PageWidthTable part(Table whole, List<Integer> columns, double room) {
        Table table = new Table(
                whole.caption(),
                columns.stream().map(whole.columns()::get).toList(),
                whole.rows().stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList());
        double[] widths = grown(
                grown(widths(table, Wrapping.ANY), widths(table, Wrapping.PROSE), room),
                widths(table, Wrapping.NONE),
                room);
        double total = Arrays.stream(widths).sum();
        return new PageWidthTable(
                table,
                Arrays.stream(widths)
                        .mapToObj(width -> (int) (1000 * width / total))
                        .toList());
    }

    private static double[] grown(double[] widths, double[] wanted, double room) {
        double used = Arrays.stream(widths).sum();
        double granted = Math.min(
                1, Math.max(0, room - used) / Math.max(1, Arrays.stream(wanted).sum() - used));
        return IntStream.range(0, widths.length)
                .mapToDouble(column -> widths[column] + granted * (wanted[column] - widths[column]))
                .toArray();
    }

    private static double[] widths(Table table, Wrapping wrapping) {
        return IntStream.range(0, table.columns().size())
                .mapToDouble(column -> {
                    String name = table.columns().get(column);
                    double width = BOLD * (wrapping == Wrapping.NONE ? TextWidth.of(name) : longestWord(name));
                    for (List<Cell> row : table.rows()) {
                        width = Math.max(width, width(row.get(column), wrapping));
                    }
                    return PADDING + Math.min(width, wrapping == Wrapping.NONE ? ROOM : LONGEST_UNBROKEN);
                })
                .toArray();
    }

    private static double width(Cell cell, Wrapping wrapping) {
        boolean brief = cell.text().length() <= HtmlRenderer.BRIEF_CHARS;
        boolean whole = wrapping == Wrapping.NONE
                || (wrapping == Wrapping.PROSE && brief && cell.positions().isEmpty());
        return LEEWAY
                * (whole
                        ? TextWidth.of(cell.text())
                        : Math.max(
                                longestWord(cell.text()),
                                cell.text().length() > 2 * HtmlRenderer.BRIEF_CHARS
                                                && cell.positions().isEmpty()
                                        ? NARROWEST_PROSE
                                        : 0));
    }

    private static double longestWord(String text) {
        return Arrays.stream(text.split("\\s+"))
                .mapToDouble(TextWidth::of)
                .max()
                .orElse(0);
    }

    private static double sum(double[] widths, List<Integer> columns) {
        return columns.stream().mapToDouble(column -> widths[column]).sum();
    }
}
