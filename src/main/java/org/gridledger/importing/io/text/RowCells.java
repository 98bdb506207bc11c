package org.gridledger.importing.io.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.FixedPoint;

/** One row of a delimited file. A cell is decoded only when it is asked for. A scanner reuses its row. */
public final class RowCells {
    /** What {@link #millionths} gives for a cell that must be read as text. */
    public static final long NOT_PLAIN = Long.MAX_VALUE;

    private static final int MAX_WHOLE_DIGITS = 12;

    byte[] bytes = {};
    int rowStart;
    /** Where each cell ends, quotes included. The next starts one byte later. */
    int[] ends = new int[80];

    int count;
    long line;

    RowCells() {}

    /** Text as a cell that holds it whatever it has in it. */
    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The line of the file on which the row starts, from 1. */
    public long line() {
        return line;
    }

    public int size() {
        return count;
    }

    /** The cell without its quotes or the space around it; empty past the end of the row. */
    public String text(int cell) {
        if (cell < count && isBareAscii(start(cell), ends[cell])) {
            return new String(bytes, start(cell), ends[cell] - start(cell), StandardCharsets.ISO_8859_1);
        }
        String text = exact(cell);
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Whether there is no space, quotation mark or control character. Bytes that are not ASCII are negative. */
    private boolean isBareAscii(int start, int end) {
        for (int i = start; i < end; i++) {
            if (bytes[i] <= '"') {
                return false;
            }
        }
        return true;
    }

    /** The cell without its quotes, but with its spaces. */
    String exact(int cell) {
        if (cell >= count) {
            return "";
        }
        if (!isQuoted(cell)) {
            return CharsetDetector.text(bytes, start(cell), ends[cell]);
        }
        return CharsetDetector.text(bytes, contentStart(cell), contentEnd(cell)).replace("\"\"", "\"");
    }

    public List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** Whether this cell and all after it are empty, as in an empty row or one padded with delimiters. */
    public boolean isBlankFrom(int first) {
        for (int cell = first; cell < count; cell++) {
            int start = start(cell);
            if (start < ends[cell] && (bytes[start] > '"' || !text(cell).isEmpty())) {
                return false;
            }
        }
        return true;
    }

    /** Whether the cell is just this ASCII character, without quotes. It decodes nothing. */
    public boolean is(int cell, char only) {
        return cell < count && ends[cell] - start(cell) == 1 && bytes[start(cell)] == only;
    }

    /** Whether the cell is written {@code 0}, {@code 0.0} or the like. It decodes nothing. */
    public boolean isPlainZero(int cell) {
        return is(cell, '0') || isLongerZero(cell);
    }

    private boolean isLongerZero(int cell) {
        int start = contentStart(cell);
        int end = contentEnd(cell);
        for (int i = start; i < end; i++) {
            if (bytes[i] != '0' && (bytes[i] != '.' || i != start + 1)) {
                return false;
            }
        }
        return end > start;
    }

    /**
     * A cell such as {@code -12.5} as a {@link FixedPoint} number, or an empty one as {@link BlockColumn#NONE}. It decodes nothing.
     *
     * @param points whether a point is known to mark decimals
     */
    public long millionths(int cell, boolean points) {
        int start = contentStart(cell);
        int end = contentEnd(cell);
        if (start == end) {
            return BlockColumn.NONE;
        }
        int first = bytes[start] == '-' ? start + 1 : start;
        int at = first;
        long number = 0;
        for (; at < end && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            number = 10 * number + bytes[at] - '0';
        }
        if (at == first || at - first > MAX_WHOLE_DIGITS || (at < end && (!points || bytes[at] != '.'))) {
            return NOT_PLAIN;
        }
        number *= FixedPoint.ONE;
        for (long place = FixedPoint.ONE / 10; ++at < end; place /= 10) {
            if (place == 0 || bytes[at] < '0' || bytes[at] > '9') {
                return NOT_PLAIN;
            }
            number += place * (bytes[at] - '0');
        }
        return first > start ? -number : number;
    }

    /** The cell as it was saved, to compare later rows with. */
    public byte[] saved(int cell) {
        return Arrays.copyOfRange(bytes, start(cell), ends[cell]);
    }

    public boolean isSavedAs(int cell, byte[] saved) {
        return Arrays.equals(bytes, start(cell), ends[cell], saved, 0, saved.length);
    }

    /** Whether the cell, without any quotes, is just these bytes. */
    public boolean holds(int cell, byte[] content) {
        return cell < count && Arrays.equals(bytes, contentStart(cell), contentEnd(cell), content, 0, content.length);
    }

    /** The row as it was saved, up to and with the delimiter after a cell; nothing if there is no such delimiter. */
    public byte[] savedThrough(int cell) {
        return Arrays.copyOfRange(bytes, rowStart, cell + 1 < count ? ends[cell] + 1 : rowStart);
    }

    /** Whether the row starts with what {@link #savedThrough} gave for another. */
    public boolean startsAs(byte[] saved) {
        int end = rowStart + saved.length;
        return saved.length > 0
                && end <= ends[count - 1]
                && Arrays.equals(bytes, rowStart, end, saved, 0, saved.length);
    }

    /** The whole row as it was saved, which {@link RowScanner#split} reads back. */
    public byte[] saved() {
        return Arrays.copyOfRange(bytes, rowStart, ends[count - 1]);
    }

    int savedLength(int cell) {
        return ends[cell] - start(cell);
    }

    int contentStart(int cell) {
        return isQuoted(cell) ? firstPrinted(cell) + 1 : start(cell);
    }

    int contentEnd(int cell) {
        return isQuoted(cell) ? lastPrinted(cell) : ends[cell];
    }

    int start(int cell) {
        return cell == 0 ? rowStart : ends[cell - 1] + 1;
    }

    private boolean isQuoted(int cell) {
        int start = start(cell);
        return start < ends[cell] && bytes[start] <= '"' && hasQuotes(cell);
    }

    private boolean hasQuotes(int cell) {
        int first = firstPrinted(cell);
        if (first == ends[cell] || bytes[first] != '"') {
            return false;
        }
        int last = lastPrinted(cell);
        return last > first && bytes[last] == '"';
    }

    private int firstPrinted(int cell) {
        int first = start(cell);
        while (first < ends[cell] && bytes[first] == ' ') {
            first++;
        }
        return first;
    }

    private int lastPrinted(int cell) {
        int last = ends[cell] - 1;
        while (bytes[last] == ' ') {
            last--;
        }
        return last;
    }

    /** Takes in no-break spaces, a stray byte-order mark, and the Ctrl-Z with which DOS programs end a file. */
    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff' || c == '\u200b';
    }
}
