package org.gridledger.binding;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads JSON that is just as {@link QuickJson} writes it: no spaces, and fields in their record's order. On anything
 * else it throws with no useful message, and the caller falls back to Jackson, which decides what the bytes mean.
 */
public final class JsonInput {
    /** So many digits fit in a long. */
    private static final int MAX_DIGITS = 17;

    private final byte[] bytes;
    private int at;

    public JsonInput(byte[] bytes) {
        this.bytes = bytes;
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("not in the compact form");
        }
    }

    /** Skips these bytes, which must come next. */
    public JsonInput after(byte[] expected) {
        require(skip(expected));
        return this;
    }

    /** Skips the brace that must be the last byte. */
    public void end() {
        require(skip('}') && at == bytes.length);
    }

    public <T> T record(Class<T> type) {
        return type.cast(ValueReaders.ofRecord(type).read(this));
    }

    public String text() {
        require(skip('"'));
        byte[] in = bytes;
        int start = at;
        int end = start;
        // Bytes that are not ASCII are negative.
        for (byte b = in[end]; b != '"'; b = in[++end]) {
            if (b < ' ' || b == '\\') {
                return escapedText();
            }
        }
        at = end + 1;
        return ascii(in, start, end);
    }

    @SuppressWarnings("deprecation") // This constructor is right for ASCII, and half the cost of the others.
    private static String ascii(byte[] in, int start, int end) {
        return new String(in, 0, start, end - start);
    }

    private String escapedText() {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        for (byte b = bytes[at++]; b != '"'; b = bytes[at++]) {
            require(b < 0 || b >= ' ');
            plain.write(b == '\\' ? "\"\\\n\t".charAt("\"\\nt".indexOf(bytes[at++])) : b);
        }
        String text = plain.toString(StandardCharsets.UTF_8);
        require(text.indexOf('\ufffd') < 0);
        return text;
    }

    public long wholeNumber() {
        BigDecimal number = decimal();
        require(number.scale() == 0);
        return number.longValue();
    }

    BigDecimal decimal() {
        byte[] in = bytes;
        boolean negative = skip('-');
        int start = at;
        int end = start;
        long digits = 0;
        for (int digit = in[end] - '0'; digit >= 0 && digit <= 9; digit = in[++end] - '0') {
            digits = digits * 10 + digit;
        }
        int point = end;
        if (in[end] == '.') {
            for (int digit = in[++end] - '0'; digit >= 0 && digit <= 9; digit = in[++end] - '0') {
                digits = digits * 10 + digit;
            }
        }
        require(point > start
                && end != point + 1
                && end - start <= MAX_DIGITS
                && (in[start] != '0' || point == start + 1));
        at = end;
        return BigDecimal.valueOf(negative ? -digits : digits, Math.max(0, end - point - 1));
    }

    boolean skip(char mark) {
        boolean found = bytes[at] == mark;
        at += found ? 1 : 0;
        return found;
    }

    boolean skip(byte[] expected) {
        int end = at + expected.length;
        boolean found = end <= bytes.length && Arrays.equals(bytes, at, end, expected, 0, expected.length);
        at = found ? end : at;
        return found;
    }

    /** After an item: whether another follows, or the closing bracket. */
    boolean more(char bracket) {
        byte b = bytes[at++];
        require(b == ',' || b == bracket);
        return b == ',';
    }
}
