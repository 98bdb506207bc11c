package org.gridledger.importing.io.table;

import java.util.Arrays;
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

    /** The key columns of the series in hand, as it was read. */
    private long[][] keys = new long[0][];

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
            SeriesBuffer.readInto(series, buffer, MAX_SERIES_ROWS + 1 - series.size());
            if (series.size() > MAX_SERIES_ROWS) {
                throw refusal(0, "has more than the limit of " + Text.count(MAX_SERIES_ROWS, "row") + " in one day");
            }
        }
        keys = table.keyColumns().stream().map(series::cells).toArray(long[][]::new);
        for (int row = 1; row < series.size(); row++) {
            if (compare(row - 1, row) >= 0) {
                series = series.only(onceEach(inOrder()));
                break;
            }
        }
        opening = buffers.get(0);
        taken = 0;
    }

    private int compare(int one, int other) {
        for (long[] key : keys) {
            if (key[one] != key[other]) {
                return Long.compare(key[one], key[other]);
            }
        }
        return 0;
    }

    /** The rows in the order of their keys and then their lines. */
    private int[] inOrder() {
        long[] lines = series.cells(BlockColumn.LINE);
        return IntStream.range(0, series.size())
                .boxed()
                .sorted((one, other) -> {
                    int order = compare(one, other);
                    return order != 0 ? order : Long.compare(lines[one], lines[other]);
                })
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Leaves out the rows that repeat an earlier one. */
    private int[] onceEach(int[] inOrder) {
        int[] kept = new int[inOrder.length];
        int size = 0;
        int sameKeyFrom = 0;
        for (int index : inOrder) {
            if (size == 0 || compare(kept[sameKeyFrom], index) != 0) {
                sameKeyFrom = size;
            }
            if (sameKeyFrom == size || isNewVersion(index, Arrays.copyOfRange(kept, sameKeyFrom, size))) {
                kept[size++] = index;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    private boolean isNewVersion(int index, int[] versions) {
        BlockTable table = series.table();
        RowValues row = series.row(index);
        List<RowValues> held = IntStream.of(versions).mapToObj(series::row).toList();
        if (held.stream().anyMatch(version -> table.repeats(row, version))) {
            return false;
        }
        if (held.size() >= MAX_VERSIONS) {
            throw refusal(index, "comes more than " + MAX_VERSIONS + " times with different values");
        }
        rowsDisagree |= !table.isRegistry()
                && held.stream()
                        .anyMatch(version ->
                                table.valueColumns().stream().anyMatch(column -> row.contradicts(version, column)));
        return true;
    }

    private BadInput refusal(int index, String problem) {
        return new BadInput(place + ":" + series.cell(BlockColumn.LINE, index) + ": "
                + Text.quoted(series.table().nameOf(series.row(index))) + " " + problem
                + ". Check that the file's dates have not lost their times, and that it has all its key columns.");
    }
}
