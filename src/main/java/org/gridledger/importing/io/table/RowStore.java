package org.gridledger.importing.io.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.gridledger.importing.io.format.TempFiles;
import org.jspecify.annotations.Nullable;

/** Holds sorted runs of rows until they are committed: a few in memory, the rest in one temporary file. */
final class RowStore implements Closeable {
    private static final int READ_BYTES = 1 << 15;
    private static final int WRITE_BYTES = 1 << 18;

    private final long runBytes;
    private long bytesInMemory;
    private @Nullable FileChannel file;
    private ByteBuffer unflushed = ByteBuffer.allocate(0);
    private long flushedBytes;
    private @Nullable WrittenRun latest;
    private @Nullable BufferedRow lastWritten;

    RowStore(long runBytes) {
        this.runBytes = runBytes;
    }

    /** How much may be gathered before it is stored as a run. */
    long runBytes() {
        return runBytes;
    }

    /** Stores a run. All that was given to {@link #extend} before can then be read too. */
    Iterable<BufferedRow> store(List<BufferedRow> rows, long heapBytes) {
        rows.sort(BufferedRow.ORDER);
        Iterable<BufferedRow> run = rows;
        if (rows.isEmpty() || bytesInMemory + heapBytes < runBytes) {
            bytesInMemory += heapBytes;
        } else {
            WrittenRun written = new WrittenRun(flushedBytes + unflushed.position());
            rows.forEach(row -> write(written, row));
            latest = written;
            run = written;
        }
        flush();
        return run;
    }

    /**
     * Adds a row to the end of a run, if that is the last in the file and stays sorted. Most large files are in order, and
     * then make one run whose rows are never held in memory.
     */
    boolean extend(Iterable<BufferedRow> run, BufferedRow row) {
        WrittenRun written = latest;
        if (written == null
                || written != run
                || lastWritten == null
                || BufferedRow.ORDER.compare(lastWritten, row) > 0) {
            return false;
        }
        write(written, row);
        return true;
    }

    private void write(WrittenRun run, BufferedRow row) {
        int bytes = row.maxWrittenBytes();
        if (bytes > unflushed.remaining()) {
            flush();
            unflushed = bytes > unflushed.capacity() ? ByteBuffer.allocate(bytes + WRITE_BYTES) : unflushed;
        }
        row.writeTo(unflushed);
        run.count++;
        lastWritten = row;
    }

    private void flush() {
        if (unflushed.position() > 0) {
            file = file == null ? TempFiles.file() : file;
            flushedBytes += unflushed.position();
            TempFiles.write(unflushed.flip(), file);
            unflushed.clear();
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private final class WrittenRun implements Iterable<BufferedRow> {
        private final long start;
        private long count;

        WrittenRun(long start) {
            this.start = start;
        }

        @Override
        public Iterator<BufferedRow> iterator() {
            return new RunRows(Objects.requireNonNull(file), start, count);
        }
    }

    /** Reads without moving the channel's position, so that runs can be merged. */
    private static final class RunRows implements Iterator<BufferedRow> {
        private final FileChannel channel;
        private ByteBuffer block = ByteBuffer.allocate(READ_BYTES).flip();
        private long position;
        private long left;

        RunRows(FileChannel channel, long start, long count) {
            this.channel = channel;
            this.position = start;
            this.left = count;
        }

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        @Override
        public BufferedRow next() {
            if (left-- <= 0) {
                throw new NoSuchElementException();
            }
            try {
                return BufferedRow.readFrom(holding(holding(Integer.BYTES).getInt()));
            } catch (IOException e) {
                throw TempFiles.failure(e);
            }
        }

        private ByteBuffer holding(int bytes) throws IOException {
            if (block.remaining() < bytes) {
                block = bytes > block.capacity() ? ByteBuffer.allocate(bytes).put(block) : block.compact();
                while (block.position() < bytes) {
                    int count = channel.read(block, position);
                    if (count < 0) {
                        throw new EOFException("a temporary file was cut short");
                    }
                    position += count;
                }
                block.flip();
            }
            return block;
        }
    }
}
