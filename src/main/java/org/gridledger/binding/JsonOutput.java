package org.gridledger.binding;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Compact JSON being written. Every item is followed by a comma, and a closing bracket replaces the last one. */
final class JsonOutput {
    private static final int MAX_QUICK_DIGITS = 15;
    private static final int FIRST_BYTES = 1024;
    private static final int KEPT_BYTES = 1 << 15;

    private byte[] bytes = new byte[FIRST_BYTES];
    private int size;

    void open(char mark) {
        room(1)[size++] = (byte) mark;
    }

    void comma() {
        open(',');
    }

    void close(char bracket) {
        size -= bytes[size - 1] == ',' ? 1 : 0;
        open(bracket);
    }

    void raw(byte[] json) {
        System.arraycopy(json, 0, room(json.length), size, json.length);
        size += json.length;
    }

    void plain(String ascii) {
        raw(ascii.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Text that needs any escape or is not ASCII is left to the mapper, whose choices the stored bytes follow. */
    void quoted(String text) {
        byte[] into = room(text.length() + 2);
        int at = size;
        into[at++] = '"';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                raw(Json.bytes(Json.STORED, text));
                return;
            }
            into[at++] = (byte) c;
        }
        into[at++] = '"';
        size = at;
    }

    void decimal(BigDecimal number) {
        int scale = number.scale();
        int precision = number.precision();
        if (scale < 0 || scale > MAX_QUICK_DIGITS || precision > MAX_QUICK_DIGITS) {
            raw(Json.bytes(Json.STORED, number));
            return;
        }
        long unscaled = (scale == 0 ? number : number.scaleByPowerOfTen(scale)).longValue();
        if (unscaled < 0) {
            open('-');
        }
        int length = Math.max(precision, scale + 1) + Math.min(scale, 1);
        byte[] into = room(length);
        int point = scale == 0 ? -1 : size + length - scale - 1;
        long digits = Math.abs(unscaled);
        for (int at = size + length - 1; at >= size; at--) {
            if (at == point) {
                into[at] = '.';
            } else {
                into[at] = (byte) ('0' + digits % 10);
                digits /= 10;
            }
        }
        size += length;
    }

    int size() {
        return size;
    }

    void truncateTo(int earlierSize) {
        size = earlierSize;
    }

    /** Lets go of room that only an unusually long value needed. */
    void shrink() {
        if (bytes.length > KEPT_BYTES) {
            bytes = new byte[FIRST_BYTES];
            size = 0;
        }
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    private byte[] room(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + more);
        }
        return bytes;
    }
}
