package org.gridledger.market.nem.block;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of one table in memory, as columns. Those of a stored block are decoded as they are asked for. One thread uses it. */
public final class RowColumns {
    private static final int FIRST_CAPACITY = 64;
    private static final Encoded NO_ROWS = new Encoded(Map.of(), List.of());

    /**
     * The form in which rows are stored.
     *
     * @param columns each as {@link ColumnText}, by its name; one that is all empty is left out
     * @param words what the text columns hold, each cell of which is a place in this list, counted from 0
     */
    public record Encoded(Map<String, String> columns, List<String> words) {}

    private final BlockTable table;
    private final Encoded stored;
    private final long[] @Nullable [] cells;
    private final @Nullable String[] @Nullable [] texts;
    private int size;
    private int capacity;

    /** No rows yet. */
    public RowColumns(BlockTable table) {
        this(table, 0, NO_ROWS);
    }

    public RowColumns(BlockTable table, int size, Encoded stored) {
        this.table = table;
        this.stored = stored;
        this.size = size;
        this.capacity = size;
        this.cells = new long[table.columns().size()][];
        this.texts = new String[table.columns().size()][];
    }

    public BlockTable table() {
        return table;
    }

    public int size() {
        return size;
    }

    /** One of the table's columns that is not text. It may be longer than {@link #size}. */
    public long[] cells(BlockColumn column) {
        int slot = table.slotOf(column);
        long[] own = cells[slot];
        if (own == null) {
            own = decoded(column);
            cells[slot] = own;
        }
        return own;
    }

    /** The same for a column of text. */
    public @Nullable String[] texts(BlockColumn column) {
        int slot = table.slotOf(column);
        @Nullable String[] own = texts[slot];
        if (own == null) {
            long[] places = decoded(column);
            own = new String[capacity];
            for (int row = 0; row < size; row++) {
                own[row] =
                        places[row] == BlockColumn.NONE ? null : stored.words().get((int) places[row]);
            }
            texts[slot] = own;
        }
        return own;
    }

    private long[] decoded(BlockColumn column) {
        String text = stored.columns().get(column.storedName());
        if (text != null) {
            return ColumnText.read(text, size, column.kind());
        }
        long[] empty = new long[capacity];
        Arrays.fill(empty, BlockColumn.NONE);
        return empty;
    }

    public long cell(BlockColumn column, int row) {
        return table.slotOf(column) < 0 ? BlockColumn.NONE : cells(column)[row];
    }

    public @Nullable String text(BlockColumn column, int row) {
        return table.slotOf(column) < 0 ? null : texts(column)[row];
    }

    public RowValues row(int index) {
        return new RowValues() {
            @Override
            public long cell(BlockColumn column) {
                return RowColumns.this.cell(column, index);
            }

            @Override
            public @Nullable String text(BlockColumn column) {
                return RowColumns.this.text(column, index);
            }
        };
    }

    /** Where the series that a row is in ends. */
    public int endOfSeries(int start) {
        int end = size;
        for (BlockColumn column : table.seriesColumns()) {
            @Nullable String[] own = texts(column);
            int same = start + 1;
            while (same < end && Objects.equals(own[same], own[start])) {
                same++;
            }
            end = same;
        }
        return end;
    }

    /** A row's name. Where its file gave several different rows for one key, the later ones are numbered. */
    public String nameOf(int index) {
        String name = table.nameOf(row(index));
        int number = 1;
        while (number <= index && table.nameOf(row(index - number)).equals(name)) {
            number++;
        }
        return number == 1 ? name : name + " (" + number + ")";
    }

    /** The index of the row with a name, if there is one. */
    public OptionalInt find(String name) {
        @Nullable String[] subjects = texts(table.seriesColumns().get(0));
        return IntStream.range(0, size)
                .filter(index -> name.startsWith(String.valueOf(subjects[index]))
                        && nameOf(index).equals(name))
                .findFirst();
    }

    /** Adds rows, and gives the index of the first. The caller fills in every cell. */
    public int grow(int rows) {
        if (size + rows > capacity) {
            int room = Math.max(FIRST_CAPACITY, Math.max(2 * capacity, size + rows));
            for (BlockColumn column : table.columns()) {
                if (column.kind() == BlockColumn.Kind.TEXT) {
                    texts[table.slotOf(column)] = Arrays.copyOf(texts(column), room);
                } else {
                    cells[table.slotOf(column)] = Arrays.copyOf(cells(column), room);
                }
            }
            capacity = room;
        }
        size += rows;
        return size - rows;
    }

    public void addAll(RowColumns others, int from, int to) {
        int first = grow(to - from);
        for (BlockColumn column : table.columns()) {
            if (column.kind() == BlockColumn.Kind.TEXT) {
                System.arraycopy(others.texts(column), from, texts(column), first, to - from);
            } else {
                System.arraycopy(others.cells(column), from, cells(column), first, to - from);
            }
        }
    }

    /** The rows at some indexes, in that order. */
    public RowColumns only(int[] indexes) {
        RowColumns chosen = new RowColumns(table, indexes.length, NO_ROWS);
        for (BlockColumn column : table.columns()) {
            int slot = table.slotOf(column);
            if (column.kind() == BlockColumn.Kind.TEXT) {
                @Nullable String[] all = texts(column);
                @Nullable String[] some = new String[indexes.length];
                for (int row = 0; row < some.length; row++) {
                    some[row] = all[indexes[row]];
                }
                chosen.texts[slot] = some;
            } else {
                long[] all = cells(column);
                long[] some = new long[indexes.length];
                for (int row = 0; row < some.length; row++) {
                    some[row] = all[indexes[row]];
                }
                chosen.cells[slot] = some;
            }
        }
        return chosen;
    }

    /** Removes every row, and keeps the room. */
    public void clear() {
        size = 0;
    }

    public Encoded encoded() {
        Map<String, Long> words = new LinkedHashMap<>();
        Map<String, String> columns = new TreeMap<>();
        for (BlockColumn column : table.columns()) {
            long[] own = column.kind() == BlockColumn.Kind.TEXT ? placesOf(texts(column), words) : cells(column);
            String text = ColumnText.write(own, size, column.kind());
            if (!text.equals("*" + size)) {
                columns.put(column.storedName(), text);
            }
        }
        return new Encoded(columns, List.copyOf(words.keySet()));
    }

    private long[] placesOf(@Nullable String[] column, Map<String, Long> words) {
        long[] places = new long[size];
        for (int row = 0; row < size; row++) {
            String word = column[row];
            if (word == null) {
                places[row] = BlockColumn.NONE;
            } else {
                places[row] = row > 0 && word.equals(column[row - 1])
                        ? places[row - 1]
                        : words.computeIfAbsent(word, any -> (long) words.size());
            }
        }
        return places;
    }
}
