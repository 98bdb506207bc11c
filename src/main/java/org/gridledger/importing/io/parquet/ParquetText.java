package org.gridledger.importing.io.parquet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.parquet.column.ColumnReader;
import org.gridledger.importing.io.text.BlockStream;
import org.gridledger.importing.io.text.RowCells;

/** A Parquet table as CSV text, made a block at a time: its column names on line 1, and then a line for each row. */
final class ParquetText extends BlockStream {
    private static final int BLOCK_CHARS = 1 << 15;

    private final ParquetTable table;
    private List<ColumnReader> columns = List.of();
    private int nextGroup;
    private long rowsLeftInGroup;
    private boolean begun;

    ParquetText(ParquetTable table) {
        this.table = table;
    }

    @Override
    protected byte[] nextBlock() throws IOException {
        StringBuilder text = new StringBuilder(
                begun ? "" : table.names().stream().map(RowCells::quoted).collect(Collectors.joining(",", "", "\n")));
        begun = true;
        return ParquetTable.decoding(table.place(), () -> {
            while (text.length() < BLOCK_CHARS && hasRow()) {
                writeRow(text);
            }
            return text.toString().getBytes(StandardCharsets.UTF_8);
        });
    }

    private boolean hasRow() throws IOException {
        while (rowsLeftInGroup == 0 && nextGroup < table.rowGroups()) {
            columns = List.of();
            rowsLeftInGroup = table.rowsIn(nextGroup);
            if (rowsLeftInGroup != 0) {
                columns = table.readersOf(nextGroup);
            }
            nextGroup++;
        }
        return rowsLeftInGroup > 0;
    }

    private void writeRow(StringBuilder text) {
        for (int i = 0; i < columns.size(); i++) {
            ColumnReader column = columns.get(i);
            if (column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel()) {
                text.append(RowCells.quoted(ParquetCells.textOf(column, table.clockOf(i))));
            }
            column.consume();
            text.append(',');
        }
        text.setCharAt(text.length() - 1, '\n');
        rowsLeftInGroup--;
    }
}
