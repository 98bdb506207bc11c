package org.gridledger.importing.io.table;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.importing.io.text.BlockStream;
import org.jspecify.annotations.Nullable;

/** Holds sorted runs of rows until they are committed: a few in memory, the rest in one temporary file. */
final class RowStore implements Closeable {
    private static final int BLOCK_BYTES = 1 << 15;

    private final long runBytes;
    private long bytesInMemory;
    private @Nullable FileChannel file;

    RowStore(long runBytes) {
        this.runBytes = runBytes;
    }

    /** How much may be gathered before it is stored as a run. */
    long runBytes() {
        return runBytes;
    }

    Iterable<BufferedRow> store(List<BufferedRow> rows, long heapBytes) {
        rows.sort(BufferedRow.ORDER);
        if (rows.isEmpty() || bytesInMemory + heapBytes < runBytes) {
            bytesInMemory += heapBytes;
            return rows;
        }
        try {
            return written(rows);
        } catch (IOException e) {
            throw TempFiles.failure(e);
        }
    }

    private Iterable<BufferedRow> written(List<BufferedRow> rows) throws IOException {
        FileChannel channel = file == null ? TempFiles.file() : file;
        file = channel;
        long start = channel.position();
        var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 8 * BLOCK_BYTES));
        for (BufferedRow row : rows) {
            row.writeTo(out);
        }
        out.flush();
        long end = channel.position();
        int count = rows.size();
        return () -> new StoredRun(new DataInputStream(new Stretch(channel, start, end)), count);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private static final class StoredRun implements Iterator<BufferedRow> {
        private final DataInputStream in;
        private int left;

        StoredRun(DataInputStream in, int count) {
            this.in = in;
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
                return BufferedRow.readFrom(in);
            } catch (IOException e) {
                throw TempFiles.failure(e);
            }
        }
    }

    /** Part of the file, read without moving the channel's position, so that runs can be merged. */
    private static final class Stretch extends BlockStream {
        private final FileChannel channel;
        private final long end;
        private long position;

        Stretch(FileChannel channel, long start, long end) {
            this.channel = channel;
            this.position = start;
            this.end = end;
        }

        @Override
        protected byte[] nextBlock() throws IOException {
            ByteBuffer block = ByteBuffer.allocate((int) Math.min(BLOCK_BYTES, end - position));
            int count = Math.max(0, channel.read(block, position));
            position += count;
            return block.hasRemaining() ? Arrays.copyOf(block.array(), count) : block.array();
        }
    }
}
