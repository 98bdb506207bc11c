package org.gridledger.importing.io.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.gridledger.importing.io.format.ColumnSource.Batch;
import org.gridledger.importing.io.format.ColumnSource.Wanted;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** One column of one row group, read into numbers or words. Nearly every page lists entries of a dictionary, each of which is converted once. */
final class ParquetChunk {
    private final ParquetTable table;
    private final Wanted wanted;
    private final ColumnDescriptor column;
    private final PageReader pages;
    private final @Nullable DictionaryPage dictionary;

    /** Each entry of the dictionary as a number, as a word, or as the reason to refuse a row that uses it. */
    private long[] entryCells = {};

    private @Nullable String[] entryTexts = {};
    private final Map<Integer, BadInput> entryRefusals = new HashMap<>();

    private @Nullable Page page;
    private int leftInPage;

    /** Reads the next rows of a page into a column of a batch. */
    private interface Page {
        void read(Batch batch, int index, int from, int rows);
    }

    ParquetChunk(ParquetTable table, Wanted wanted, PageReader pages) {
        this.table = table;
        this.wanted = wanted;
        this.column = table.column(wanted.index());
        this.pages = pages;
        this.dictionary = pages.readDictionaryPage();
    }

    /** Fills a column of a batch, or throws at the first cell that is refused. */
    void fill(Batch batch, int index) throws IOException {
        for (int from = 0; from < batch.rows(); ) {
            if (page == null || leftInPage <= 0) {
                DataPage next = pages.readPage();
                leftInPage = next.getValueCount();
                page = open(next);
                continue;
            }
            int rows = Math.min(leftInPage, batch.rows() - from);
            page.read(batch, index, from, rows);
            leftInPage -= rows;
            from += rows;
        }
    }

    private Page open(DataPage data) throws IOException {
        boolean optional = column.getMaxDefinitionLevel() > 0;
        if (data instanceof DataPageV2 second && second.getDataEncoding().usesDictionary()) {
            return ofEntries(optional ? bytesOf(second.getDefinitionLevels()) : null, bytesOf(second.getData()));
        }
        if (data instanceof DataPageV1 first
                && first.getValueEncoding().usesDictionary()
                && (!optional || first.getDlEncoding() == Encoding.RLE)) {
            ByteBuffer bytes = bytesOf(first.getBytes());
            int length = optional ? bytes.getInt() : 0;
            ByteBuffer levels = bytes.slice(bytes.position(), length);
            return ofEntries(optional ? levels : null, bytes.position(bytes.position() + length));
        }
        boolean listsEntries =
                data instanceof DataPageV1 first && first.getValueEncoding().usesDictionary();
        return ofValues(table.readerOf(column, new OnePage(listsEntries ? dictionary : null, data)));
    }

    private static ByteBuffer bytesOf(BytesInput bytes) throws IOException {
        return ByteBuffer.wrap(bytes.toInputStream().readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A row's level is 1 if it has a value, and then the next number says which entry that is. */
    private Page ofEntries(@Nullable ByteBuffer levelBytes, ByteBuffer entryBytes) {
        if (entryCells.length == 0) {
            readDictionary(Objects.requireNonNull(dictionary));
        }
        RunLengthDecoder levelRuns = levelBytes == null ? null : new RunLengthDecoder(levelBytes, 1);
        RunLengthDecoder entryRuns = new RunLengthDecoder(entryBytes, entryBytes.hasRemaining() ? entryBytes.get() : 0);
        return (batch, index, from, rows) -> {
            int[] entries = new int[rows];
            int[] levels = new int[rows];
            int present = rows;
            if (levelRuns != null) {
                levelRuns.read(levels, rows);
                present = 0;
                for (int level : levels) {
                    present += level;
                }
            }
            entryRuns.read(entries, present);
            // Spread them out, from the end, leaving -1 in the rows with no value.
            for (int row = rows - 1; present <= row; row--) {
                entries[row] = levels[row] == 0 ? -1 : entries[--present];
            }
            lookUp(entries, batch, index, from);
        };
    }

    private void lookUp(int[] entries, Batch batch, int index, int from) {
        for (int row = 0; row < entries.length && !entryRefusals.isEmpty(); row++) {
            BadInput refused = entryRefusals.get(entries[row]);
            if (refused != null) {
                throw located(refused, batch, from + row);
            }
        }
        if (wanted.isText()) {
            @Nullable String[] texts = batch.texts()[index];
            for (int row = 0; row < entries.length; row++) {
                texts[from + row] = entries[row] < 0 ? null : entryTexts[entries[row]];
            }
        } else {
            long[] cells = batch.cells()[index];
            for (int row = 0; row < entries.length; row++) {
                cells[from + row] = entries[row] < 0 ? BlockColumn.NONE : entryCells[entries[row]];
            }
        }
    }

    /** A dictionary is laid out as a page of plain values with none missing, and is read as one. */
    private void readDictionary(DictionaryPage entries) {
        int size = entries.getDictionarySize();
        if (size > entries.getUncompressedSize()) {
            throw new IllegalStateException("a dictionary has more entries than bytes");
        }
        entryCells = new long[size];
        entryTexts = new String[size];
        if (size == 0) {
            return;
        }
        ColumnReader values = table.readerOf(
                new ColumnDescriptor(column.getPath(), column.getPrimitiveType(), 0, 0),
                new OnePage(
                        null,
                        new DataPageV1(
                                entries.getBytes(),
                                size,
                                entries.getUncompressedSize(),
                                null,
                                Encoding.RLE,
                                Encoding.RLE,
                                Encoding.PLAIN)));
        for (int entry = 0; entry < size; entry++) {
            try {
                convert(values, entryCells, entryTexts, entry);
            } catch (BadInput refused) {
                entryRefusals.put(entry, refused);
            }
            values.consume();
        }
    }

    /** Text is slow to convert and mostly repeats, so it is converted only where it differs from the row before. */
    private Page ofValues(ColumnReader values) {
        boolean isBinary = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.BINARY;
        return (batch, index, from, rows) -> {
            long[] cells = batch.cells()[index];
            @Nullable String[] texts = batch.texts()[index];
            Binary last = null;
            for (int row = from; row < from + rows; row++) {
                boolean present = values.getCurrentDefinitionLevel() == column.getMaxDefinitionLevel();
                Binary own = present && isBinary ? values.getBinary() : null;
                boolean repeats = own != null && own.equals(last);
                if (present && !repeats) {
                    try {
                        convert(values, cells, texts, row);
                    } catch (BadInput refused) {
                        throw located(refused, batch, row);
                    }
                } else if (wanted.isText()) {
                    texts[row] = repeats ? texts[row - 1] : null;
                } else {
                    cells[row] = repeats ? cells[row - 1] : BlockColumn.NONE;
                }
                last = own;
                values.consume();
            }
        };
    }

    private BadInput located(BadInput refused, Batch batch, int row) {
        return refused.at(table.place() + ":" + (batch.firstLine() + row) + ": column "
                + table.names().get(wanted.index()));
    }

    private void convert(ColumnReader value, long[] cells, @Nullable String[] texts, int at) {
        if (wanted.isText()) {
            texts[at] = wanted.textOf().apply(ParquetCells.textOf(value, table.clockOf(wanted.index())));
        } else {
            cells[at] = cellOf(value);
        }
    }

    /** The types in which analysts keep large tables have short cuts. Any other is read as its text would be. */
    private long cellOf(ColumnReader value) {
        PrimitiveType type = column.getPrimitiveType();
        ParquetClocks.ColumnClock clock = table.clockOf(wanted.index());
        if (wanted.kind() == BlockColumn.Kind.TIME
                && type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation timestamp) {
            long second = clock.nemSecond(ParquetCells.secondOf(value.getLong(), timestamp));
            if (second >= 0 && second <= Integer.MAX_VALUE) {
                return second;
            }
        } else if (wanted.kind() == BlockColumn.Kind.NUMBER) {
            double number = switch (type.getPrimitiveTypeName()) {
                case FLOAT -> value.getFloat();
                case DOUBLE -> value.getDouble();
                default -> Double.NaN;
            };
            if (Double.isFinite(number)) {
                return FixedPoint.of(number);
            }
        }
        return wanted.cellOf().applyAsLong(ParquetCells.textOf(value, clock));
    }

    /** A single page, as the library reads a column. */
    private record OnePage(@Nullable DictionaryPage dictionary, DataPage page) implements PageReader {
        @Override
        public @Nullable DictionaryPage readDictionaryPage() {
            return dictionary;
        }

        @Override
        public long getTotalValueCount() {
            return page.getValueCount();
        }

        @Override
        public DataPage readPage() {
            return page;
        }
    }
}
