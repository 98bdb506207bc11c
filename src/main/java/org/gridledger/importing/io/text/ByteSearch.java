package org.gridledger.importing.io.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches a row's bytes, eight at a time. */
final class ByteSearch {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * ONES;

    static final long NOT_PLAIN = -1;

    private ByteSearch() {}

    /** The first byte that may end a cell (a delimiter, quotation mark or control character), or else the limit. */
    static int next(byte[] bytes, int start, int limit, byte delimiter) {
        int i = start;
        for (; i <= limit - Long.BYTES; i += Long.BYTES) {
            long word = (long) LONGS.get(bytes, i);
            long low = word & LOW_BITS;
            long notDelimiter = (low ^ (delimiter * ONES)) + LOW_BITS;
            // Flipping one bit swaps the space with the quotation mark, which leaves all that are wanted below 0x21.
            long printable = (low ^ (2 * ONES)) + (0x80 - 0x21) * ONES;
            long found = ~((notDelimiter & printable) | word | LOW_BITS);
            if (found != 0) {
                return i + (Long.numberOfTrailingZeros(found) >> 3);
            }
        }
        return nextInTail(bytes, i, limit, delimiter);
    }

    /**
     * Of the eight bytes at an index, those that are delimiters, each marked by its highest bit. Gives {@link #NOT_PLAIN} if
     * any other is a quotation mark or a control character.
     */
    static long delimiters(byte[] bytes, int at, byte delimiter) {
        long word = (long) LONGS.get(bytes, at);
        long low = word & LOW_BITS;
        long delimiters = ~(((low ^ (delimiter * ONES)) + LOW_BITS) | word | LOW_BITS);
        long others = ~(((low ^ (2 * ONES)) + (0x80 - 0x21) * ONES) | word | LOW_BITS | delimiters);
        return others == 0 ? delimiters : NOT_PLAIN;
    }

    /** The first byte that is not the same as the one {@code shift} further on, or else the limit. */
    static int firstDifference(byte[] bytes, int start, int limit, int shift) {
        int i = start;
        for (; i <= limit - Long.BYTES; i += Long.BYTES) {
            long differences = (long) LONGS.get(bytes, i) ^ (long) LONGS.get(bytes, i + shift);
            if (differences != 0) {
                return i + (Long.numberOfTrailingZeros(differences) >> 3);
            }
        }
        while (i < limit && bytes[i] == bytes[i + shift]) {
            i++;
        }
        return i;
    }

    private static int nextInTail(byte[] bytes, int start, int limit, byte delimiter) {
        for (int i = start; i < limit; i++) {
            if (bytes[i] == delimiter || bytes[i] == '"' || bytes[i] == '\n' || bytes[i] == '\r') {
                return i;
            }
        }
        return limit;
    }
}
