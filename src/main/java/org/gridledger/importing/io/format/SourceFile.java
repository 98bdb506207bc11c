package org.gridledger.importing.io.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.gridledger.importing.io.text.CharsetDetector;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.BadInput;

/** One file to be read, out of any archive and with its encoding settled. Its content can be read once. */
public final class SourceFile {
    /** The most that is read whole, as incident logs and notices are. Tables are streamed instead. */
    public static final int MAX_WHOLE_BYTES = 16 << 20;

    private static final int HEAD_BYTES = 1 << 15;

    private final String place;
    private final boolean workbook;
    private final byte[] head;
    private final InputStream rest;
    private long bytesHeld;

    private SourceFile(String place, boolean workbook, InputStream content) throws IOException {
        this.place = place;
        this.workbook = workbook;
        this.head = content.readNBytes(HEAD_BYTES);
        this.rest = content;
    }

    /** Opens text that messages call {@code prices.csv}, or {@code prices.zip!prices.csv}. */
    public static SourceFile ofText(String place, InputStream saved) throws IOException {
        return new SourceFile(place, false, CharsetDetector.asciiCompatible(saved));
    }

    public static SourceFile ofWorkbook(String place, InputStream xlsx) throws IOException {
        return new SourceFile(place, true, xlsx);
    }

    public String place() {
        return place;
    }

    /** {@code incident.yaml:14}. */
    public String place(long line) {
        return place + ":" + line;
    }

    /** Whether this is an Excel workbook, whose {@link #bytes()} are the file as it was saved. */
    public boolean isWorkbook() {
        return workbook;
    }

    /** The first 32 KB of {@link #stream()}. */
    public byte[] head() {
        return head.clone();
    }

    public String headText() {
        return CharsetDetector.text(head, 0, head.length);
    }

    /** The content. In text, an ASCII byte is itself and there is no byte-order mark. */
    public InputStream stream() {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }

    /** All of {@link #stream()}. */
    public byte[] bytes() throws IOException {
        byte[] bytes = stream().readNBytes(MAX_WHOLE_BYTES + 1);
        BadInput.unless(
                bytes.length <= MAX_WHOLE_BYTES,
                place + ": a log, notice or workbook is limited to 16 MB. Split it into several files.");
        bytesHeld = bytes.length;
        return bytes;
    }

    /** All the text, with every line end a line feed. */
    public String text() throws IOException {
        byte[] bytes = bytes();
        String text = CharsetDetector.text(bytes, 0, bytes.length);
        int start = 0;
        for (long line = 1; start < text.length(); line++) {
            int feed = text.indexOf('\n', start);
            int end = feed < 0 ? text.length() : feed;
            if (end - start > RowScanner.MAX_ROW_BYTES) {
                throw new BadInput(place(line) + ": this line is longer than the limit of 1 MB. Break it up.");
            }
            start = end + 1;
        }
        return text;
    }

    /** How much was read whole. */
    public long bytesHeld() {
        return bytesHeld;
    }
}
