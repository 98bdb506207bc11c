package org.gridledger.importing.io.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells how many bytes each read took. Closing it leaves the stream beneath open. */
final class CountingInputStream extends InputStream {
    private final InputStream in;
    private final LongConsumer meter;

    CountingInputStream(InputStream in, LongConsumer meter) {
        this.in = in;
        this.meter = meter;
    }

    @Override
    public int read() throws IOException {
        int b = in.read();
        meter.accept(b < 0 ? 0 : 1);
        return b;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        meter.accept(Math.max(0, count));
        return count;
    }
}
