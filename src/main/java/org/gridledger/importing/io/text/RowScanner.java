package org.gridledger.importing.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Splits ASCII-compatible bytes into rows and cells, as RFC 4180 does, with any delimiter and line end. It stands in
 * for a CSV library because most rows of the largest files are dropped, and it lets them go without being decoded.
 */
public final class RowScanner {
    /** The longest real row, a market notice, is a few thousand bytes. */
    public static final int MAX_ROW_BYTES = 1 << 20;

    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final int NEEDS_MORE = -1;

    private final InputStream in;
    private final byte delimiter;
    private final String place;
    private final RowCells cells = new RowCells();
    private byte[] buffer;

    private int next;
    private int filled;
    private boolean ended;
    private boolean cutQuoteAllowed;
    private long line = 1;
    private int quotedLineEnds;
    private long earlierQuotedLineEnds;
    private boolean ranOut;

    /** Scans a file that messages call {@code place}. */
    public RowScanner(InputStream in, char delimiter, String place) {
        this(in, delimiter, place, new byte[FIRST_BUFFER_BYTES]);
    }

    RowScanner(InputStream in, char delimiter, String place, byte[] buffer) {
        this.in = in;
        this.delimiter = (byte) delimiter;
        this.place = place;
        this.buffer = buffer;
    }

    /** Reads back a row that {@link RowCells#saved()} gave. */
    public static RowCells split(byte[] row, char delimiter, long line) {
        RowScanner scanner = new RowScanner(InputStream.nullInputStream(), delimiter, "", row);
        scanner.filled = row.length;
        scanner.ended = true;
        scanner.line = line;
        scanner.scanRow();
        return scanner.cells;
    }

    /** The next row that is not empty, valid until this is called again; null at the end. */
    public @Nullable RowCells next() throws IOException {
        while (next < filled || !ended) {
            int end = scanRow();
            if ((end == NEEDS_MORE ? filled : end) - next > MAX_ROW_BYTES) {
                throw refusal("this row is longer than the limit of " + Text.megabytes(MAX_ROW_BYTES)
                        + ". Look for a quotation mark that is never closed.");
            }
            if (end == NEEDS_MORE) {
                fill();
                continue;
            }
            next = afterLineEnd(end);
            line += 1 + quotedLineEnds;
            earlierQuotedLineEnds += quotedLineEnds;
            ranOut = end == filled;
            if (!cells.isBlankFrom(0)) {
                return cells;
            }
        }
        return null;
    }

    /**
     * Passes over rows that are like the last one given, and counts them. It may stop short of some, which
     * {@link #next()} then gives as usual.
     */
    public int skip(RowSkipMatcher matcher) {
        if (quotedLineEnds > 0) {
            return 0;
        }
        // One byte past the line end must be in view, to tell CR from CR LF.
        int limit = Math.min(filled - 1, next + MAX_ROW_BYTES);
        int skipped = 0;
        int end;
        while ((end = matcher.endOfRowAt(next, limit, delimiter, cells)) != RowSkipMatcher.UNLIKE) {
            next = afterLineEnd(end);
            skipped++;
        }
        line += skipped;
        return skipped;
    }

    private int afterLineEnd(int end) {
        boolean crlf = end + 1 < filled && buffer[end] == '\r' && buffer[end + 1] == '\n';
        return Math.min(filled, end + (crlf ? 2 : 1));
    }

    /** Whether the last row was ended by the end of the file, and not by a line end. */
    public boolean ranOut() {
        return ranOut;
    }

    /** How many line ends have been met inside quoted cells. */
    public long quotedLineEnds() {
        return earlierQuotedLineEnds;
    }

    /** Takes a quotation mark that is never closed for the end of a cut file, and not for a fault. */
    public void allowCutQuote() {
        cutQuoteAllowed = true;
    }

    /** Marks out the cells of the row at {@code next}, and gives the index of its line end. */
    private int scanRow() {
        byte[] bytes = buffer;
        int limit = filled;
        byte separator = delimiter;
        int[] ends = cells.ends;
        int count = 0;
        int i = next;
        quotedLineEnds = 0;
        while (true) {
            // Most cells are a few digits, so the delimiters in eight bytes are found at once.
            long marks;
            while (i <= limit - Long.BYTES
                    && count + Long.BYTES < ends.length
                    && (marks = ByteSearch.delimiters(bytes, i, separator)) != ByteSearch.NOT_PLAIN) {
                for (; marks != 0; marks &= marks - 1) {
                    ends[count++] = i + (Long.numberOfTrailingZeros(marks) >> 3);
                }
                i += Long.BYTES;
            }
            i = ByteSearch.next(bytes, i, limit, separator);
            if (i >= limit) {
                break;
            }
            byte b = bytes[i];
            if (b == separator) {
                ends[count++] = i;
                if (count == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * count);
                }
            } else if (b == '\n' || b == '\r') {
                break;
            } else if (b == '"' && opensCell(count == 0 ? next : ends[count - 1] + 1, i)) {
                i = closingQuote(i + 1);
            }
            i++;
        }
        // One byte past the line end must be in view, to tell CR from CR LF.
        if (i + 1 >= limit && !ended) {
            return NEEDS_MORE;
        }
        ends[count] = i;
        cells.ends = ends;
        cells.count = count + 1;
        cells.bytes = bytes;
        cells.rowStart = next;
        cells.line = line;
        return i;
    }

    private boolean opensCell(int cellStart, int quote) {
        int i = quote;
        while (i > cellStart && buffer[i - 1] == ' ') {
            i--;
        }
        return i == cellStart;
    }

    /** Gives the index of the quote that closes a cell, or of the last byte if there is none in view. */
    private int closingQuote(int start) {
        byte[] bytes = buffer;
        for (int i = start; (i = ByteSearch.next(bytes, i, filled, delimiter)) < filled; i++) {
            byte b = bytes[i];
            if (b == '"') {
                if (i + 1 == filled || bytes[i + 1] != '"') {
                    return i;
                }
                i++;
            } else if (b == '\r' || (b == '\n' && bytes[i - 1] != '\r')) {
                quotedLineEnds++;
            }
        }
        if (ended && !cutQuoteAllowed) {
            throw refusal("a quotation mark is never closed. The file may be cut short.");
        }
        return filled - 1;
    }

    private void fill() throws IOException {
        int kept = filled - next;
        byte[] target = kept > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, next, target, 0, kept);
        buffer = target;
        next = 0;
        filled = kept + in.readNBytes(buffer, kept, buffer.length - kept);
        ended = filled < buffer.length;
    }

    private BadInput refusal(String problem) {
        return new BadInput(problem).at(place + ":" + line);
    }
}
