package org.gridledger.importing.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made a block at a time. */
public abstract class BlockStream extends InputStream {
    private byte[] block = {};
    private int next;
    private boolean ended;

    /** The next bytes, or none at the end. */
    protected abstract byte[] nextBlock() throws IOException;

    @Override
    public int read() throws IOException {
        return hasMore() ? block[next++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, block.length - next);
        System.arraycopy(block, next, into, offset, count);
        next += count;
        return count;
    }

    private boolean hasMore() throws IOException {
        if (next == block.length && !ended) {
            block = nextBlock();
            next = 0;
            ended = block.length == 0;
        }
        return !ended;
    }
}
