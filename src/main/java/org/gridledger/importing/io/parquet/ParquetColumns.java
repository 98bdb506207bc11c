package org.gridledger.importing.io.parquet;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.gridledger.importing.io.format.ColumnSource;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads a Parquet table's columns straight into numbers and words. The columns of a batch are decoded side by side. */
final class ParquetColumns implements ColumnSource {
    private static final int BATCH_ROWS = 8192;

    /** A row is cited as its line in a CSV. */
    private static final long FIRST_LINE = 2;

    private final ParquetTable table;
    private final LongConsumer onRows;

    ParquetColumns(ParquetTable table, LongConsumer onRows) {
        this.table = table;
        this.onRows = onRows;
    }

    @Override
    public void read(List<Wanted> wanted, Consumer<Batch> reader) throws IOException {
        long[][] cells = wanted.stream()
                .map(column -> new long[isText(column) ? 0 : BATCH_ROWS])
                .toArray(long[][]::new);
        @Nullable
        String[][] texts = wanted.stream()
                .map(column -> new String[isText(column) ? BATCH_ROWS : 0])
                .toArray(String[][]::new);
        long line = FIRST_LINE;
        for (int index = 0; index < table.rowGroups(); index++) {
            int number = index;
            ParquetTable.RowGroup group = ParquetTable.decoding(
                    table.place(),
                    () -> table.rowGroup(
                            number, wanted.stream().map(Wanted::index).toList()));
            onRows.accept(group.rows());
            for (long left = group.rows(); left > 0; left -= BATCH_ROWS) {
                Batch batch = new Batch(line, (int) Math.min(left, BATCH_ROWS), cells, texts);
                List<BadInput> refusals = ParquetTable.decoding(
                        table.place(),
                        () -> IntStream.range(0, wanted.size())
                                .parallel()
                                .mapToObj(column -> fill(
                                        batch,
                                        column,
                                        wanted.get(column),
                                        group.columns().get(column)))
                                .flatMap(Optional::stream)
                                .toList());
                if (!refusals.isEmpty()) {
                    throw refusals.get(0);
                }
                reader.accept(batch);
                line += batch.rows();
            }
        }
    }

    private static boolean isText(Wanted column) {
        return column.kind() == BlockColumn.Kind.TEXT;
    }

    /** Gives the first cell that is refused. A value is converted only where it differs from the one before. */
    private Optional<BadInput> fill(Batch batch, int index, Wanted wanted, ColumnReader column) {
        long[] cells = batch.cells()[index];
        @Nullable String[] texts = batch.texts()[index];
        int present = column.getDescriptor().getMaxDefinitionLevel();
        PrimitiveType.PrimitiveTypeName type =
                column.getDescriptor().getPrimitiveType().getPrimitiveTypeName();
        boolean any = false;
        long lastBits = 0;
        Binary lastBytes = null;
        long cell = BlockColumn.NONE;
        String text = null;
        for (int row = 0; row < batch.rows(); row++) {
            boolean empty = column.getCurrentDefinitionLevel() != present;
            if (!empty) {
                long bits = 0;
                Binary bytes = null;
                switch (type) {
                    case FLOAT -> bits = Float.floatToRawIntBits(column.getFloat());
                    case DOUBLE -> bits = Double.doubleToRawLongBits(column.getDouble());
                    case INT64 -> bits = column.getLong();
                    case INT32 -> bits = column.getInteger();
                    case BOOLEAN -> bits = column.getBoolean() ? 1 : 0;
                    default -> bytes = column.getBinary();
                }
                if (!any || bits != lastBits || !Objects.equals(bytes, lastBytes)) {
                    try {
                        if (isText(wanted)) {
                            text = wanted.textOf().apply(ParquetCells.textOf(column, table.clockOf(wanted.index())));
                        } else {
                            cell = cellOf(column, wanted);
                        }
                    } catch (BadInput refused) {
                        return Optional.of(refused.at(table.place() + ":" + (batch.firstLine() + row) + ": column "
                                + table.names().get(wanted.index())));
                    }
                    any = true;
                    lastBits = bits;
                    lastBytes = bytes;
                }
            }
            if (cells.length > 0) {
                cells[row] = empty ? BlockColumn.NONE : cell;
            } else {
                texts[row] = empty ? null : text;
            }
            column.consume();
        }
        return Optional.empty();
    }

    /** The types in which analysts keep large tables have short cuts. Any other is read as its text would be. */
    private long cellOf(ColumnReader column, Wanted wanted) {
        PrimitiveType type = column.getDescriptor().getPrimitiveType();
        ParquetClocks.ColumnClock clock = table.clockOf(wanted.index());
        if (wanted.kind() == BlockColumn.Kind.TIME
                && type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation timestamp) {
            long second = clock.nemSecond(ParquetCells.secondOf(column.getLong(), timestamp));
            if (second >= 0 && second <= Integer.MAX_VALUE) {
                return second;
            }
        } else if (wanted.kind() == BlockColumn.Kind.NUMBER) {
            double number = switch (type.getPrimitiveTypeName()) {
                case FLOAT -> column.getFloat();
                case DOUBLE -> column.getDouble();
                default -> Double.NaN;
            };
            if (Double.isFinite(number)) {
                return FixedPoint.of(number);
            }
        }
        return wanted.cellOf().applyAsLong(ParquetCells.textOf(column, clock));
    }
}
