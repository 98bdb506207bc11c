package org.gridledger.importing.io.parquet;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;
import org.gridledger.importing.io.format.ColumnSource;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A Parquet file, read with one row group in memory. Nested and repeated columns are left out, since no AEMO table has any. */
public final class ParquetTable implements Closeable {
    /** Takes something from the library. */
    interface Reading<T> {
        T get() throws IOException;
    }

    /** A row group is held as it is compressed. pandas writes about a million rows to one, which take some 20 MB. */
    private static final long MAX_ROW_GROUP_BYTES = 96 << 20;

    /** The library reads nested columns by recursion, and takes long over thousands of levels. */
    private static final int MAX_NESTING = 100;

    private final String place;
    private final FileChannel copy;
    private final List<ColumnDescriptor> columns;
    private final List<ParquetClocks.ColumnClock> clocks;
    private final List<String> warnings = new ArrayList<>();
    private final ParquetFileReader file;

    private ParquetTable(String place, FileChannel copy) throws IOException {
        this.place = place;
        this.copy = copy;
        this.file = open();
        this.columns = flatColumns(file.getFileMetaData().getSchema());
        BadInput.unless(!columns.isEmpty(), place + ": this Parquet file has no plain columns.");
        ParquetClocks meanings = new ParquetClocks(file.getFileMetaData().getKeyValueMetaData(), warnings::add);
        this.clocks = columns.stream()
                .map(column -> meanings.of(column.getPrimitiveType()))
                .toList();
    }

    /** Parquet's index is at its end, so the content is first copied to a temporary file, which closing this deletes. */
    public static ParquetTable of(String place, InputStream parquet) throws IOException {
        FileChannel copy = TempFiles.file();
        try {
            byte[] block = new byte[1 << 16];
            for (int count = parquet.read(block); count >= 0; count = parquet.read(block)) {
                TempFiles.write(ByteBuffer.wrap(block, 0, count), copy);
            }
            return decoding(place, () -> new ParquetTable(place, copy));
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    /** What is doubtful about the file. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The table as CSV, by which it is recognised, and from which the small tables are read. */
    public InputStream text() {
        return new ParquetText(this);
    }

    /**
     * The table, to be read a batch of columns at a time.
     *
     * @param onRows is told how many rows each row group has, before it is read
     */
    public ColumnSource byColumn(LongConsumer onRows) {
        return new ParquetColumns(this, onRows);
    }

    String place() {
        return place;
    }

    List<String> names() {
        return columns.stream().map(column -> column.getPath()[0]).toList();
    }

    ParquetClocks.ColumnClock clockOf(int column) {
        return clocks.get(column);
    }

    /** The library meets damage with unchecked exceptions. */
    static <T> T decoding(String place, Reading<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (RuntimeException damage) {
            throw new IOException("its Parquet data cannot be decoded", damage);
        } catch (StackOverflowError withinOneStructure) {
            // The library sets no limit on structures within structures, which only a damaged file has.
            throw nestedTooDeeply(place);
        }
    }

    private ParquetFileReader open() throws IOException {
        refuseDeepColumns();
        ParquetFileReader opened = ParquetFileReader.open(
                new CopiedFile(copy),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .usePageChecksumVerification(true)
                        .withCodecFactory(new ParquetCodecs(this::unusualCompression))
                        .build());
        for (BlockMetaData group : opened.getRowGroups()) {
            BadInput.unless(
                    group.getCompressedSize() <= MAX_ROW_GROUP_BYTES,
                    place + ": a row group passes the limit of " + Text.megabytes(MAX_ROW_GROUP_BYTES)
                            + ". Save it with a smaller row_group_size, or as CSV.");
        }
        return opened;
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
                throw nestedTooDeeply(place);
            }
            membersLeft.push(element.getNum_children());
        }
    }

    private static BadInput nestedTooDeeply(String place) {
        return new BadInput(place + ": this Parquet file is nested deeper than the limit of " + MAX_NESTING
                + " levels. Save the table again with only its plain columns.");
    }

    private static List<ColumnDescriptor> flatColumns(MessageType schema) {
        return schema.getColumns().stream()
                .filter(column -> column.getPath().length == 1 && column.getMaxRepetitionLevel() == 0)
                .toList();
    }

    /** A data set's _metadata file lists the row groups of its other files, and has none of its own. */
    int rowGroups() {
        List<BlockMetaData> groups = file.getRowGroups();
        return groups.isEmpty() || groups.get(0).getPath() != null ? 0 : groups.size();
    }

    long rowsIn(int group) {
        return file.getRowGroups().get(group).getRowCount();
    }

    ColumnDescriptor column(int index) {
        return columns.get(index);
    }

    /** Reads some columns of a row group that has rows, by their places among {@link #names}. No other is read from the file. */
    PageReadStore pagesOf(int group, List<Integer> wanted) throws IOException {
        file.setRequestedSchema(new MessageType(
                "wanted",
                wanted.stream()
                        .distinct()
                        .<org.apache.parquet.schema.Type>map(
                                column -> columns.get(column).getPrimitiveType())
                        .toList()));
        return file.readRowGroup(group);
    }

    /** Every column of a row group that has rows, to be read a value at a time. */
    List<ColumnReader> readersOf(int group) throws IOException {
        PageReadStore pages =
                pagesOf(group, IntStream.range(0, columns.size()).boxed().toList());
        return columns.stream()
                .map(column -> readerOf(column, pages.getPageReader(column)))
                .toList();
    }

    ColumnReader readerOf(ColumnDescriptor column, PageReader pages) {
        return new ColumnReaderImpl(column, pages, new PrimitiveConverter() {}, null);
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
