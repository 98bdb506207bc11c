package org.gridledger.importing.io.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.gridledger.importing.io.format.Prefetcher;
import org.gridledger.importing.io.text.BlockStream;
import org.jspecify.annotations.Nullable;

/** Reads a stream on another thread, so that hashing and inflating run beside scanning. A small one needs none. */
final class ReadAhead extends BlockStream {
    private static final int FIRST_BLOCK_BYTES = 1 << 16;
    private static final int BLOCK_BYTES = 1 << 18;

    private final InputStream in;
    private @Nullable Prefetcher<byte[]> ahead;
    private volatile @Nullable IOException failure;
    private boolean begun;

    /** Blocks that have been read out. Filling them again spares clearing and collecting as much memory as the file. */
    private final Queue<byte[]> spare = new ConcurrentLinkedQueue<>();

    private byte[] lent = {};

    ReadAhead(InputStream in) {
        this.in = in;
    }

    @Override
    protected byte[] nextBlock() throws IOException {
        if (!begun) {
            begun = true;
            byte[] first = filled(new byte[FIRST_BLOCK_BYTES]);
            ahead = first.length == FIRST_BLOCK_BYTES ? Prefetcher.start(this::laterBlock) : null;
            return first;
        }
        if (lent.length == BLOCK_BYTES) {
            spare.add(lent);
        }
        Optional<byte[]> block = ahead == null ? Optional.empty() : ahead.next();
        IOException thrown = failure;
        if (block.isEmpty() && thrown != null) {
            throw thrown;
        }
        lent = block.orElse(new byte[0]);
        return lent;
    }

    private Optional<byte[]> laterBlock() {
        try {
            return Optional.of(filled(Objects.requireNonNullElseGet(spare.poll(), () -> new byte[BLOCK_BYTES])))
                    .filter(block -> block.length > 0);
        } catch (IOException e) {
            failure = e;
            return Optional.empty();
        }
    }

    private byte[] filled(byte[] block) throws IOException {
        int count = in.readNBytes(block, 0, block.length);
        return count == block.length ? block : Arrays.copyOf(block, count);
    }

    /** Leaves the stream open. */
    @Override
    public void close() {
        if (ahead != null) {
            ahead.close();
        }
    }
}
