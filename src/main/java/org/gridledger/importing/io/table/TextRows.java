package org.gridledger.importing.io.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;

/** Takes a block reader's rows from a file that is not delimited text, such as XML or a workbook. */
public final class TextRows {
    private final RowGrouper grouper;
    private final RowGrouper.Inlet rows;
    private final int width;

    public TextRows(TableFormats tables, BlockReader reader, List<String> header, String place) {
        this.grouper = new RowGrouper(new TableFile(place, ','), tables.store());
        this.rows = grouper.table(tables.header(header, 0, place), 0, List.of(), List.of(reader));
        this.width = header.size();
    }

    /**
     * Takes one row.
     *
     * @param cells each of the header's cells, by its index
     */
    public void add(IntFunction<String> cells, long line) {
        String row =
                IntStream.range(0, width).mapToObj(cells).map(RowCells::quoted).collect(Collectors.joining(","));
        rows.offer(RowScanner.split(row.getBytes(StandardCharsets.UTF_8), ',', line));
    }

    public void handTo(ImportSink sink) {
        grouper.handTo(sink);
    }
}
