package org.gridledger.importing.io.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.importing.io.text.BlockStream;
import org.gridledger.importing.io.text.CharsetDetector;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One file to be read, out of any archive and with its encoding settled. Its content can be read once. */
public final class SourceFile {
    /** The most that is read whole, as incident logs and notices are. Tables are streamed instead. */
    public static final int MAX_WHOLE_BYTES = 16 << 20;

    private static final int HEAD_BYTES = 1 << 15;

    private final String place;
    private final boolean workbook;
    private final byte[] head;
    private final InputStream rest;
    private final List<String> warnings = new ArrayList<>();
    private long bytesHeld;
    private byte @Nullable [] whole;
    private @Nullable ColumnSource columns;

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

    /** A table that can be read by column as well as in text. */
    public static SourceFile ofColumns(String place, InputStream text, ColumnSource columns) throws IOException {
        SourceFile source = ofText(place, text);
        source.columns = columns;
        return source;
    }

    public Optional<ColumnSource> columns() {
        return Optional.ofNullable(columns);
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

    /** Notes something doubtful about how the file was turned into text. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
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

    /** All of {@link #stream()}. This alone may be asked for twice. */
    public byte[] bytes() throws IOException {
        byte[] bytes = whole != null ? whole : stream().readNBytes(MAX_WHOLE_BYTES + 1);
        whole = bytes;
        BadInput.unless(
                bytes.length <= MAX_WHOLE_BYTES,
                place + ": a log, notice or workbook is limited to " + Text.megabytes(MAX_WHOLE_BYTES)
                        + ". Split it into several files.");
        bytesHeld = bytes.length;
        return bytes;
    }

    /** All the text, with every line end a line feed. Its lines may be of any length, as JSON's may. */
    public String unbrokenText() throws IOException {
        byte[] bytes = bytes();
        return CharsetDetector.text(bytes, 0, bytes.length);
    }

    /** The same, for a format that is read by the line. */
    public String text() throws IOException {
        String text = unbrokenText();
        int start = 0;
        for (long line = 1; start < text.length(); line++) {
            int feed = text.indexOf('\n', start);
            int end = feed < 0 ? text.length() : feed;
            if (end - start > RowScanner.MAX_ROW_BYTES) {
                throw new BadInput(place(line) + ": this line is longer than the limit of "
                        + Text.megabytes(RowScanner.MAX_ROW_BYTES) + ". Break it up.");
            }
            start = end + 1;
        }
        return text;
    }

    /** The text of a file that may be of any length. It is decoded in blocks, each of which ends with a whole character. */
    public Reader reader() {
        InputStream bytes = new BufferedInputStream(stream());
        return new InputStreamReader(
                new BlockStream() {
                    @Override
                    protected byte[] nextBlock() throws IOException {
                        ByteArrayOutputStream block = new ByteArrayOutputStream();
                        block.writeBytes(bytes.readNBytes(HEAD_BYTES));
                        for (int next = bytes.read(); next >= 0; next = bytes.read()) {
                            block.write(next);
                            if ((next < 0x80 && next != '\r') || block.size() > RowScanner.MAX_ROW_BYTES) {
                                break;
                            }
                        }
                        return CharsetDetector.text(block.toByteArray(), 0, block.size())
                                .getBytes(StandardCharsets.UTF_8);
                    }
                },
                StandardCharsets.UTF_8);
    }

    /** How much was read whole. */
    public long bytesHeld() {
        return bytesHeld;
    }
}
