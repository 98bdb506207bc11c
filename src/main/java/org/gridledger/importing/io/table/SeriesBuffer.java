package org.gridledger.importing.io.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowColumns;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of one series, waiting for the commit. A row is written as a mask of the cells that differ from the row before,
 * and then those cells, so most take a few bytes. The form is never stored.
 */
final class SeriesBuffer {
    private static final int MAX_NUMBER_BYTES = 10;
    private static final int OVERHEAD_BYTES = 200;

    /** The series that came after this one when it was last met. */
    @Nullable
    SeriesBuffer next;

    private final BlockTable table;
    private final long day;
    private int rows;
    private final BlockColumn[] columns;
    private final long[] lastCells;
    private final @Nullable String[] lastTexts;
    private byte[] bytes = new byte[64];
    private int size;
    private long firstLine;

    SeriesBuffer(BlockTable table, long day) {
        this.table = table;
        this.day = day;
        this.columns = table.columns().toArray(BlockColumn[]::new);
        this.lastCells = new long[columns.length];
        this.lastTexts = new String[columns.length];
    }

    /** Whether a row is of the same table, day and series as those that it has. */
    boolean takes(BlockTable itsTable, long itsDay, SourceRow row) {
        for (int slot = 0; slot < table.seriesColumns().size(); slot++) {
            if (!Objects.equals(lastTexts[slot], row.text(columns[slot]))) {
                return false;
            }
        }
        return table == itsTable && day == itsDay;
    }

    int rows() {
        return rows;
    }

    /** Gives how many more bytes of memory it now takes. */
    int add(SourceRow row) {
        int before = size == 0 ? -OVERHEAD_BYTES - 2 * Long.BYTES * columns.length : bytes.length;
        firstLine = size == 0 ? row.cell(BlockColumn.LINE) : firstLine;
        rows++;
        long changed = 0;
        for (int slot = 0; slot < columns.length; slot++) {
            BlockColumn column = columns[slot];
            boolean same = column.kind() == BlockColumn.Kind.TEXT
                    ? Objects.equals(lastTexts[slot], row.text(column))
                    : lastCells[slot] == row.cell(column);
            changed |= same ? 0 : 1L << slot;
        }
        write(changed);
        for (; changed != 0; changed &= changed - 1) {
            int slot = Long.numberOfTrailingZeros(changed);
            if (columns[slot].kind() == BlockColumn.Kind.TEXT) {
                lastTexts[slot] = row.text(columns[slot]);
                write(lastTexts[slot]);
            } else {
                long step = row.cell(columns[slot]) - lastCells[slot];
                lastCells[slot] += step;
                write((step << 1) ^ (step >> 63));
            }
        }
        return bytes.length - before;
    }

    /** Seven bits to a byte, the lowest first. */
    private void write(long number) {
        makeRoom(MAX_NUMBER_BYTES);
        for (; (number & ~0x7fL) != 0; number >>>= 7) {
            bytes[size++] = (byte) (number | 0x80);
        }
        bytes[size++] = (byte) number;
    }

    private void write(@Nullable String text) {
        byte[] own = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
        write(own.length);
        makeRoom(own.length);
        System.arraycopy(own, 0, bytes, size, own.length);
        size += own.length;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + more);
        }
    }

    /** Its rows as one, grouped by their table, day and series. */
    @SuppressWarnings("EnumOrdinal") // It goes only to a temporary file.
    BufferedRow buffered(String series) {
        return new BufferedRow(
                table.ordinal(), new TableReader.Group(day, series), 0, firstLine, Arrays.copyOf(bytes, size));
    }

    @SuppressWarnings("EnumOrdinal") // The order is never stored in a ledger.
    static BlockTable tableOf(BufferedRow buffered) {
        return BlockTable.values()[buffered.reader];
    }

    /** Adds the rows that {@link #buffered} holds. */
    static void readInto(RowColumns rows, BufferedRow buffered) {
        List<BlockColumn> columns = rows.table().columns();
        long[] lastCells = new long[columns.size()];
        @Nullable String[] lastTexts = new String[columns.size()];
        // A value is filled in when it next changes, for all the rows that had it.
        int[] since = new int[columns.size()];
        Arrays.fill(since, rows.size());
        ByteBuffer in = ByteBuffer.wrap(buffered.bytes);
        while (in.hasRemaining()) {
            int index = rows.grow(1);
            for (long changed = read(in); changed != 0; changed &= changed - 1) {
                int slot = Long.numberOfTrailingZeros(changed);
                BlockColumn column = columns.get(slot);
                fill(rows, column, since[slot], index, lastCells[slot], lastTexts[slot]);
                since[slot] = index;
                long number = read(in);
                if (column.kind() == BlockColumn.Kind.TEXT) {
                    lastTexts[slot] = number == 0
                            ? null
                            : new String(buffered.bytes, in.position(), (int) number, StandardCharsets.UTF_8);
                    in.position(in.position() + (int) number);
                } else {
                    lastCells[slot] += (number >>> 1) ^ -(number & 1);
                }
            }
        }
        for (int slot = 0; slot < since.length; slot++) {
            fill(rows, columns.get(slot), since[slot], rows.size(), lastCells[slot], lastTexts[slot]);
        }
    }

    private static void fill(RowColumns rows, BlockColumn column, int from, int to, long cell, @Nullable String text) {
        if (column.kind() == BlockColumn.Kind.TEXT) {
            Arrays.fill(rows.texts(column), from, to, text);
        } else {
            Arrays.fill(rows.cells(column), from, to, cell);
        }
    }

    private static long read(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
