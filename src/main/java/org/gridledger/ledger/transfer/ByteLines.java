package org.gridledger.ledger.transfer;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The lines of a file of stored events, as exact bytes. Blank lines, line ends and a byte order mark are no part of them. */
public final class ByteLines implements AutoCloseable {
    private static final byte[] BOM = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

    private final InputStream in;
    private final String name;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int at;
    private int limit;
    private long lineEnds;
    private long number = 1;
    private byte lastEnd;

    public ByteLines(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    public static List<byte[]> of(byte[] text, String name) throws IOException {
        List<byte[]> all = new ArrayList<>();
        try (ByteLines lines = new ByteLines(new ByteArrayInputStream(text), name)) {
            for (byte[] line = lines.next(); line != null; line = lines.next()) {
                all.add(line);
            }
        }
        return all;
    }

    /** The file and number of the line last read. */
    public String place() {
        return name + ":" + number;
    }

    public byte @Nullable [] next() throws IOException {
        for (boolean more = true; more; ) {
            long starts = lineEnds + 1;
            more = readLine();
            byte[] bytes = trimmed(line.toByteArray());
            if (bytes.length > 0) {
                number = starts;
                return bytes;
            }
        }
        return null;
    }

    private boolean readLine() throws IOException {
        line.reset();
        while (at < limit || fill()) {
            int start = at;
            while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            line.write(buffer, start, at - start);
            BadInput.unless(
                    line.size() <= StoredRow.MAX_BYTES + BOM.length,
                    name + ": a line is longer than any event can be. Check the path.");
            if (at < limit) {
                boolean secondHalfOfCrLf = line.size() == 0 && lastEnd == '\r' && buffer[at] == '\n';
                lineEnds += secondHalfOfCrLf ? 0 : 1;
                lastEnd = buffer[at++];
                return true;
            }
        }
        return false;
    }

    private boolean fill() throws IOException {
        at = 0;
        limit = in.read(buffer);
        return limit > 0;
    }

    private static byte[] trimmed(byte[] bytes) {
        int start = Arrays.equals(bytes, 0, Math.min(bytes.length, BOM.length), BOM, 0, BOM.length) ? BOM.length : 0;
        int end = bytes.length;
        while (end > start && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
            end--;
        }
        return end - start == bytes.length ? bytes : Arrays.copyOfRange(bytes, start, end);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
