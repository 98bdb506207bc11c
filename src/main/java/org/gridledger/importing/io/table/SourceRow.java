package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        /** AEMO writes every DUID in capitals, and a unit must not become two because a tool did not. */
        boolean isUnit() {
            return slot == BlockColumn.UNIT.ordinal();
        }
    }

    final List<Input> inputs = new ArrayList<>();
    final long[] cells;
    final @Nullable String[] texts;
    private final BlockReader reader;
    private final Map<String, Integer> otherSlots = new HashMap<>();

    SourceRow(BlockReader reader, TableColumns header) {
        this.reader = reader;
        this.cells = new long[STORED + reader.others().size()];
        this.texts = new String[cells.length];
        Arrays.fill(cells, BlockColumn.NONE);
        reader.columns().forEach((column, name) -> bind(header, name, column.kind(), column.ordinal()));
        reader.others().forEach((name, kind) -> {
            int slot = STORED + otherSlots.size();
            if (bind(header, name, kind, slot)) {
                otherSlots.put(name, slot);
            }
        });
        inputs.sort(Comparator.comparingInt(Input::cell));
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
        return otherSlots.containsKey(name);
    }

    /** A cell of such a column. */
    public long other(String name) {
        Integer slot = otherSlots.get(name);
        return slot == null ? BlockColumn.NONE : cells[slot];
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

    /** Reads a column of text that must have a value, and keeps what comes of it. */
    public String reread(BlockColumn column, UnaryOperator<String> reading) {
        require(column);
        try {
            String text = reading.apply(Objects.requireNonNull(text(column)));
            set(column, text);
            return text;
        } catch (BadInput refused) {
            throw refused.at("column " + reader.columns().get(column));
        }
    }

    private static BadInput empty(String name) {
        return new BadInput(
                "column " + name.replace("|", " or ") + ": there is no value. Fill it in, or remove the row.");
    }
}
