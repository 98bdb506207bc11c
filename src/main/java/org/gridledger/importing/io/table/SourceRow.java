package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The row that a {@link BlockReader} is given. It is filled afresh for each row of a file. */
@SuppressWarnings("EnumOrdinal") // The order is never stored.
public final class SourceRow implements RowValues {
    private static final int STORED = BlockColumn.values().length;

    /** One of the file's columns, and where its value goes. */
    record Input(int cell, String name, BlockColumn.Kind kind, int slot) {

        boolean isUnit() {
            return slot == BlockColumn.UNIT.ordinal();
        }
    }

    /** A column's last text, and what came of it. Most repeat row after row. */
    private record Reread(String given, String read) {}

    final List<Input> inputs = new ArrayList<>();
    final long[] cells;
    final @Nullable String[] texts;
    private final @Nullable Reread[] rereads = new Reread[STORED];
    private final BlockReader reader;

    /** Those of the reader's other columns that the file has. Their cells follow the stored columns'. */
    private final List<String> others = new ArrayList<>();

    SourceRow(BlockReader reader, TableColumns header) {
        this.reader = reader;
        this.cells = new long[STORED + reader.others().size()];
        this.texts = new String[cells.length];
        Arrays.fill(cells, BlockColumn.NONE);
        reader.columns().forEach((column, name) -> bind(header, name, column.kind(), column.ordinal()));
        reader.others().forEach((name, kind) -> {
            if (bind(header, name, kind, STORED + others.size())) {
                others.add(name);
            }
        });
        inputs.sort(Comparator.comparingInt(Input::cell));
    }

    /** A column's index in {@link #cells} or {@link #texts}. */
    static int placeOf(BlockColumn column) {
        return column.ordinal();
    }

    private boolean bind(TableColumns header, String name, BlockColumn.Kind kind, int slot) {
        int cell = header.indexOf(name);
        return cell != TableColumns.ABSENT
                && inputs.add(new Input(cell, header.names().get(cell), kind, slot));
    }

    @Override
    public long cell(BlockColumn column) {
        return cells[column.ordinal()];
    }

    @Override
    public @Nullable String text(BlockColumn column) {
        return texts[column.ordinal()];
    }

    public void set(BlockColumn column, long cell) {
        cells[column.ordinal()] = cell;
    }

    public void set(BlockColumn column, @Nullable String text) {
        texts[column.ordinal()] = text;
    }

    /** Whether the file has one of the reader's {@link BlockReader#others other} columns. */
    public boolean hasColumn(String name) {
        return others.contains(name);
    }

    /** A cell of such a column. */
    public long other(String name) {
        int place = others.indexOf(name);
        return place < 0 ? BlockColumn.NONE : cells[STORED + place];
    }

    public long requiredOther(String name) {
        long cell = other(name);
        if (cell == BlockColumn.NONE) {
            throw empty(name);
        }
        return cell;
    }

    public void require(BlockColumn column) {
        if (!has(column)) {
            throw empty(reader.columns().getOrDefault(column, column.storedName()));
        }
    }

    /** Reads a column of text that must have a value, and keeps what comes of it. A column is always read the same way. */
    public String reread(BlockColumn column, UnaryOperator<String> reading) {
        require(column);
        String given = Objects.requireNonNull(text(column));
        Reread last = rereads[column.ordinal()];
        try {
            if (last == null || !last.given.equals(given)) {
                last = new Reread(given, reading.apply(given));
                rereads[column.ordinal()] = last;
            }
            set(column, last.read);
            return last.read;
        } catch (BadInput refused) {
            throw refused.at("column " + reader.columns().get(column));
        }
    }

    private static BadInput empty(String name) {
        return new BadInput(
                "column " + name.replace("|", " or ") + ": there is no value. Fill it in, or remove the row.");
    }
}
