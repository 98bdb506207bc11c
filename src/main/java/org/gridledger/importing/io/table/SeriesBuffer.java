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
    private static final long[] NO_CELLS = {};

    /** The series that came after this one when it was last met. */
    @Nullable
    SeriesBuffer next;

    private final BlockTable table;
    private final long day;
    private int rows;

    /** Where each of the table's columns is in a {@link SourceRow}, and a mask of those that are text. */
    private final int[] places;

    private final long textSlots;
    private final long[] lastCells;
    private final @Nullable String[] lastTexts;
    private byte[] bytes = new byte[64];
    private int size;
    private long firstLine;

    SeriesBuffer(BlockTable table, long day) {
        this.table = table;
        this.day = day;
        List<BlockColumn> columns = table.columns();
        this.places = new int[columns.size()];
        long texts = 0;
        for (int slot = 0; slot < places.length; slot++) {
            places[slot] = SourceRow.placeOf(columns.get(slot));
            texts |= columns.get(slot).kind() == BlockColumn.Kind.TEXT ? 1L << slot : 0;
        }
        this.textSlots = texts;
        this.lastCells = new long[places.length];
        this.lastTexts = new String[places.length];
    }

    /** Whether a row is of the same table, day and series as those that it has. */
    boolean takes(BlockTable itsTable, long itsDay, SourceRow row) {
        for (int slot = 0; slot < table.seriesColumns().size(); slot++) {
            if (!Objects.equals(lastTexts[slot], row.texts[places[slot]])) {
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
        int before = size == 0 ? -OVERHEAD_BYTES - 2 * Long.BYTES * places.length : bytes.length;
        firstLine = size == 0 ? row.cell(BlockColumn.LINE) : firstLine;
        rows++;
        long changed = 0;
        for (int slot = 0; slot < places.length; slot++) {
            changed |= lastCells[slot] == row.cells[places[slot]] ? 0 : 1L << slot;
        }
        changed &= ~textSlots;
        for (long left = textSlots; left != 0; left &= left - 1) {
            int slot = Long.numberOfTrailingZeros(left);
            changed |= Objects.equals(lastTexts[slot], row.texts[places[slot]]) ? 0 : 1L << slot;
        }
        write(changed);
        for (; changed != 0; changed &= changed - 1) {
            int slot = Long.numberOfTrailingZeros(changed);
            if ((textSlots & (1L << slot)) != 0) {
                lastTexts[slot] = row.texts[places[slot]];
                write(lastTexts[slot]);
            } else {
                long step = row.cells[places[slot]] - lastCells[slot];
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
                table.ordinal(),
                new TableReader.Group(day, series),
                0,
                firstLine,
                ByteBuffer.allocate(Integer.BYTES + size)
                        .putInt(rows)
                        .put(bytes, 0, size)
                        .array());
    }

    @SuppressWarnings("EnumOrdinal") // The order is never stored in a ledger.
    static BlockTable tableOf(BufferedRow buffered) {
        return BlockTable.values()[buffered.reader];
    }

    /** Adds the rows that {@link #buffered} holds, or the first so many. A row takes far more memory here than there. */
    static void readInto(RowColumns rows, BufferedRow buffered, int most) {
        ByteBuffer in = ByteBuffer.wrap(buffered.bytes);
        int first = rows.grow(Math.min(most, in.getInt()));
        List<BlockColumn> columns = rows.table().columns();
        long[][] cells = columns.stream()
                .map(column -> column.kind() == BlockColumn.Kind.TEXT ? NO_CELLS : rows.cells(column))
                .toArray(long[][]::new);
        long[] lastCells = new long[cells.length];
        @Nullable String[] lastTexts = new String[cells.length];
        // A value is filled in when it next changes, for all the rows that had it.
        int[] since = new int[cells.length];
        Arrays.fill(since, first);
        for (int index = first; index <= rows.size(); index++) {
            boolean ended = index == rows.size();
            for (long changed = ended ? (1L << cells.length) - 1 : read(in); changed != 0; changed &= changed - 1) {
                int slot = Long.numberOfTrailingZeros(changed);
                long number = ended ? 0 : read(in);
                if (cells[slot].length == 0) {
                    Arrays.fill(rows.texts(columns.get(slot)), since[slot], index, lastTexts[slot]);
                    lastTexts[slot] = number == 0
                            ? null
                            : new String(buffered.bytes, in.position(), (int) number, StandardCharsets.UTF_8);
                    in.position(in.position() + (int) number);
                } else {
                    for (int row = since[slot]; row < index; row++) {
                        cells[slot][row] = lastCells[slot];
                    }
                    lastCells[slot] += (number >>> 1) ^ -(number & 1);
                }
                since[slot] = index;
            }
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
