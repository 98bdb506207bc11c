package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridledger.events.BlockEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Makes blocks of gathered series, one at a time. Each has the rows of one table and trading day, in order and each once. */
final class BlockAssembler implements Iterator<Consumer<ImportSink>> {
    /** A day of 28 units. With the limit on text, that keeps the widest block well within the limit on an event. */
    private static final int MAX_ROWS = 8192;

    private static final int MAX_TEXT_CHARS = 200_000;

    /** A unit that rebids one service in every interval has about 83,000 rows in a day. */
    private static final int MAX_SERIES_ROWS = 400_000;

    /** More versions of one row than this are no disagreement, but rows that have lost what told them apart. */
    private static final int MAX_VERSIONS = 12;

    private final SortedRunMerger groups;
    private final String place;

    /** The series in hand, the first of its buffers, and how many of its rows are in blocks. */
    private RowColumns series = new RowColumns(BlockTable.UNIT_OUTPUT);

    private @Nullable BufferedRow opening;
    private int taken;
    private boolean rowsDisagree;

    BlockAssembler(SortedRunMerger groups, String place) {
        this.groups = groups;
        this.place = place;
    }

    @Override
    public boolean hasNext() {
        return taken < series.size() || groups.hasNext();
    }

    @Override
    public Consumer<ImportSink> next() {
        if (taken == series.size()) {
            readSeries();
        }
        BufferedRow first = Objects.requireNonNull(opening);
        RowColumns block = new RowColumns(series.table());
        int chars = 0;
        do {
            int end = Math.min(series.size(), taken + MAX_ROWS - block.size());
            if (series.table().valueColumns().stream().anyMatch(column -> column.kind() == BlockColumn.Kind.TEXT)) {
                int row = taken;
                while (row < end && chars < MAX_TEXT_CHARS) {
                    chars += charsIn(row++, series.table().valueColumns());
                }
                end = row;
            }
            chars += charsIn(taken, series.table().seriesColumns());
            block.addAll(series, taken, end);
            taken = end;
            if (taken == series.size() && groups.hasNext()) {
                readSeries();
            }
        } while (taken == 0
                && first.sharesNumberWith(Objects.requireNonNull(opening))
                && block.size() + series.size() <= MAX_ROWS
                && chars < MAX_TEXT_CHARS);
        boolean disagrees = rowsDisagree;
        rowsDisagree = false;
        return sink -> {
            sink.publish(
                    BlockEvent.BlockPublished.of(block),
                    Arrays.stream(block.cells(BlockColumn.LINE), 0, block.size())
                            .min()
                            .orElseThrow());
            if (disagrees) {
                sink.warn(
                        "some of its rows have the same key and different values. All are kept, and answers that use them are disputed. Check that it has not lost a column such as INTERVENTION or DIRECTION.");
            }
        };
    }

    private int charsIn(int row, List<BlockColumn> columns) {
        int chars = 0;
        for (BlockColumn column : columns) {
            String text = column.kind() == BlockColumn.Kind.TEXT ? series.text(column, row) : null;
            chars += text == null ? 0 : text.length();
        }
        return chars;
    }

    private void readSeries() {
        List<BufferedRow> buffers = groups.next();
        BlockTable table = SeriesBuffer.tableOf(buffers.get(0));
        series = series.table() == table ? series : new RowColumns(table);
        series.clear();
        for (BufferedRow buffer : buffers) {
            SeriesBuffer.readInto(series, buffer);
            if (series.size() > MAX_SERIES_ROWS) {
                throw refusal(0, "has more than the limit of " + Text.count(MAX_SERIES_ROWS, "row") + " in one day");
            }
        }
        for (int row = 1; row < series.size(); row++) {
            if (compare(row - 1, row) >= 0) {
                series = series.only(inOrderOnce());
                break;
            }
        }
        opening = buffers.get(0);
        taken = 0;
    }

    private int compare(int one, int other) {
        return series.table().compareKeys(series.row(one), series.row(other));
    }

    /** The rows in the order of their keys and then their lines, without those that repeat an earlier one. */
    private int[] inOrderOnce() {
        BlockTable table = series.table();
        long[] lines = series.cells(BlockColumn.LINE);
        List<Integer> kept = new ArrayList<>();
        int sameKeyFrom = 0;
        for (int index : IntStream.range(0, series.size())
                .boxed()
                .sorted(Comparator.<Integer, Integer>comparing(each -> each, this::compare)
                        .thenComparingLong(each -> lines[each]))
                .toList()) {
            sameKeyFrom =
                    sameKeyFrom < kept.size() && compare(kept.get(sameKeyFrom), index) == 0 ? sameKeyFrom : kept.size();
            List<Integer> versions = kept.subList(sameKeyFrom, kept.size());
            RowValues row = series.row(index);
            if (versions.stream().noneMatch(held -> table.repeats(row, series.row(held)))) {
                if (versions.size() >= MAX_VERSIONS) {
                    throw refusal(index, "comes more than " + MAX_VERSIONS + " times with different values");
                }
                if (!table.isRegistry()
                        && versions.stream()
                                .anyMatch(held -> table.valueColumns().stream()
                                        .anyMatch(column -> row.contradicts(series.row(held), column)))) {
                    rowsDisagree = true;
                }
                kept.add(index);
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private BadInput refusal(int index, String problem) {
        return new BadInput(place + ":" + series.cell(BlockColumn.LINE, index) + ": "
                + Text.quoted(series.table().nameOf(series.row(index))) + " " + problem
                + ". Check that the file's dates have not lost their times, and that it has all its key columns.");
    }
}
