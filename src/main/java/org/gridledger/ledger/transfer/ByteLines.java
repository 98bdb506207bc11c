package org.gridledger.ledger.transfer;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The lines of a file of stored events, as exact bytes. Blank lines, line ends and a byte order mark are no part of them. */
public final class ByteLines implements AutoCloseable {
    /** UTF-8's mark, as ISO 8859-1 reads it. That charset has one character for each byte, so it changes none. */
    private static final String BOM = "\u00ef\u00bb\u00bf";

    private static final int MAX_LINE_BYTES = StoredRow.MAX_BYTES + BOM.length();

    private final BufferedReader in;
    private final String name;
    private long bytesSinceLastLine;
    private long linesRead;
    private long number = 1;

    public ByteLines(InputStream in, String name) throws IOException {
        this.name = name;
        // Stops a line that never ends before it fills memory. Twice the limit allows for the reader's buffer.
        InputStream watched = BoundedInputStream.builder()
                .setInputStream(in)
                .setAfterRead(count -> {
                    bytesSinceLastLine += count;
                    refuseLineIf(bytesSinceLastLine > 2L * MAX_LINE_BYTES);
                })
                .get();
        this.in = new BufferedReader(new InputStreamReader(watched, StandardCharsets.ISO_8859_1));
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
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            refuseLineIf(line.length() > MAX_LINE_BYTES);
            bytesSinceLastLine = 0;
            linesRead++;
            String text = trimmed(line);
            if (!text.isEmpty()) {
                number = linesRead;
                return text.getBytes(StandardCharsets.ISO_8859_1);
            }
        }
        return null;
    }

    private void refuseLineIf(boolean tooLong) {
        BadInput.unless(!tooLong, name + ": a line is longer than any event can be. Check the path.");
    }

    private static String trimmed(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == ' ' || line.charAt(end - 1) == '\t')) {
            end--;
        }
        return line.substring(line.startsWith(BOM) ? BOM.length() : 0, end);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
