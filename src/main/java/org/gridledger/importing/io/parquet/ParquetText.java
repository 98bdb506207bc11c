package org.gridledger.importing.io.parquet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.importing.io.text.BlockStream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet table as CSV text: its column names on line 1, and then a line for each row. It is made a block at a time, with one row group in memory. Nested and repeated columns are left out, since no AEMO table has any.
 */
public final class ParquetText extends BlockStream {
    private static final int BLOCK_CHARS = 1 << 16;

    /** A row group is held as it is compressed. pandas writes about a million rows to one, which take some 20 MB. */
    private static final long MAX_ROW_GROUP_BYTES = 96 << 20;

    /** The library reads nested columns by recursion, and takes long over thousands of levels. */
    private static final int MAX_NESTING = 100;

    private final String place;
    private final FileChannel copy;
    private final List<ColumnReader> columns = new ArrayList<>();
    private final List<LongFunction<String>> clocks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable ParquetFileReader reader;
    private long rowsLeftInGroup;

    private ParquetText(String place, FileChannel copy) {
        this.place = place;
        this.copy = copy;
    }

    /** Parquet's index is at its end, so the content is first copied to a temporary file, which closing this deletes. */
    public static ParquetText of(String place, InputStream parquet) throws IOException {
        FileChannel copy = TempFiles.file();
        try {
            byte[] block = new byte[1 << 16];
            for (int count = parquet.read(block); count >= 0; count = parquet.read(block)) {
                TempFiles.write(ByteBuffer.wrap(block, 0, count), copy);
            }
            return new ParquetText(place, copy);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    /** What is doubtful about the file. It is known once the first byte has been read. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    protected byte[] nextBlock() throws IOException {
        StringBuilder text = new StringBuilder();
        try {
            ParquetFileReader file = reader == null ? open(text) : reader;
            while (text.length() < BLOCK_CHARS && hasRow(file)) {
                writeRow(text);
            }
        } catch (BadInput refusal) {
            throw refusal;
        } catch (RuntimeException damage) {
            throw new IOException("its Parquet data cannot be decoded", damage);
        } catch (StackOverflowError withinOneStructure) {
            // The library sets no limit on structures within structures, which only a damaged file has.
            throw nestedTooDeeply();
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private ParquetFileReader open(StringBuilder header) throws IOException {
        refuseDeepColumns();
        ParquetFileReader file = ParquetFileReader.open(
                new CopiedFile(copy),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .usePageChecksumVerification(true)
                        .withCodecFactory(new ParquetCodecs(this::unusualCompression))
                        .build());
        reader = file;
        for (BlockMetaData group : file.getRowGroups()) {
            BadInput.unless(
                    group.getCompressedSize() <= MAX_ROW_GROUP_BYTES,
                    place + ": a row group passes the limit of " + Text.megabytes(MAX_ROW_GROUP_BYTES)
                            + ". Save it with a smaller row_group_size, or as CSV.");
        }
        List<ColumnDescriptor> flat = flatColumns(file.getFileMetaData().getSchema());
        BadInput.unless(!flat.isEmpty(), place + ": this Parquet file has no plain columns.");
        ParquetClocks meanings = new ParquetClocks(file.getFileMetaData().getKeyValueMetaData(), warnings::add);
        for (ColumnDescriptor column : flat) {
            clocks.add(meanings.of(column.getPrimitiveType()));
            header.append(ParquetCells.quoted(column.getPath()[0])).append(',');
        }
        header.setCharAt(header.length() - 1, '\n');
        return file;
    }

    /** The footer ends with its own length and a four-byte mark. It lists each group of columns before its members. */
    private void refuseDeepColumns() throws IOException {
        ByteBuffer length = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long end = copy.size() - 2 * Integer.BYTES;
        copy.read(length, Math.max(0, end));
        if (length.getInt(0) <= 0 || length.getInt(0) > end) {
            throw new IOException("its Parquet footer is missing");
        }
        InputStream footer = new BufferedInputStream(Channels.newInputStream(copy.position(end - length.getInt(0))));
        Deque<Integer> membersLeft = new ArrayDeque<>();
        for (SchemaElement element : Util.readFileMetaData(footer, true).getSchema()) {
            while (!membersLeft.isEmpty() && membersLeft.element() <= 0) {
                membersLeft.pop();
            }
            if (!membersLeft.isEmpty()) {
                membersLeft.push(membersLeft.pop() - 1);
            }
            if (membersLeft.size() > MAX_NESTING) {
                throw nestedTooDeeply();
            }
            membersLeft.push(element.getNum_children());
        }
    }

    private BadInput nestedTooDeeply() {
        return new BadInput(place + ": this Parquet file is nested deeper than the limit of " + MAX_NESTING
                + " levels. Save the table again with only its plain columns.");
    }

    private static List<ColumnDescriptor> flatColumns(MessageType schema) {
        return schema.getColumns().stream()
                .filter(column -> column.getPath().length == 1 && column.getMaxRepetitionLevel() == 0)
                .toList();
    }

    private boolean hasRow(ParquetFileReader file) throws IOException {
        while (rowsLeftInGroup == 0) {
            columns.clear();
            // A data set's _metadata file lists the row groups of its other files, and has none of its own.
            boolean listsOthers =
                    !file.getRowGroups().isEmpty() && file.getRowGroups().get(0).getPath() != null;
            PageReadStore group = listsOthers ? null : file.readNextRowGroup();
            if (group == null) {
                return false;
            }
            MessageType schema = file.getFileMetaData().getSchema();
            var store = new ColumnReadStoreImpl(
                    group,
                    new DummyRecordConverter(schema).getRootConverter(),
                    schema,
                    file.getFileMetaData().getCreatedBy());
            flatColumns(schema).forEach(column -> columns.add(store.getColumnReader(column)));
            rowsLeftInGroup = group.getRowCount();
        }
        return true;
    }

    private void writeRow(StringBuilder text) {
        for (int i = 0; i < columns.size(); i++) {
            ColumnReader column = columns.get(i);
            if (column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel()) {
                ParquetCells.write(column, clocks.get(i), text);
            }
            column.consume();
            text.append(',');
        }
        text.setCharAt(text.length() - 1, '\n');
        rowsLeftInGroup--;
    }

    private BadInput unusualCompression() {
        return new BadInput(
                place
                        + ": this Parquet file is compressed in a way that cannot be read. Save it with snappy, zstd, gzip or lz4.");
    }

    @Override
    public void close() throws IOException {
        copy.close();
    }

    /** The temporary copy, as the library reads it. */
    private record CopiedFile(FileChannel channel) implements InputFile {
        @Override
        public long getLength() throws IOException {
            return channel.size();
        }

        @Override
        public SeekableInputStream newStream() {
            return new DelegatingSeekableInputStream(Channels.newInputStream(channel)) {
                @Override
                public long getPos() throws IOException {
                    return channel.position();
                }

                @Override
                public void seek(long position) throws IOException {
                    channel.position(position);
                }
            };
        }
    }
}
