package org.gridledger.importing.io.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;

/**
 * A row waiting, undecoded, for the rest of its group. Its reader and header are numbered within its file.
 */
final class BufferedRow {
    static final Comparator<BufferedRow> ORDER = (a, b) -> {
        int byGroup = a.compareGroups(b);
        return byGroup != 0 ? byGroup : Long.compare(a.line, b.line);
    };

    private static final int OVERHEAD_BYTES = 100;
    private static final int FIXED_BYTES = 5 * Integer.BYTES + 2 * Long.BYTES;
    private static final int MAX_BYTES_A_CHAR = 3;

    final int reader;
    final int header;
    final long line;
    final byte[] bytes;
    private final TableReader.Group group;

    BufferedRow(int reader, TableReader.Group group, int header, long line, byte[] bytes) {
        this.reader = reader;
        this.group = group;
        this.header = header;
        this.line = line;
        this.bytes = bytes;
    }

    /** Whether the two are for one reader, and have the same number in their groups. */
    boolean sharesNumberWith(BufferedRow other) {
        return reader == other.reader && group.number() == other.group.number();
    }

    int compareGroups(BufferedRow other) {
        if (reader != other.reader) {
            return Integer.compare(reader, other.reader);
        }
        int byNumber = Long.compare(group.number(), other.group.number());
        return byNumber != 0 ? byNumber : group.name().compareTo(other.group.name());
    }

    long heapBytes() {
        return OVERHEAD_BYTES + bytes.length + 2L * group.name().length();
    }

    /** The most that {@link #writeTo} takes. */
    int maxWrittenBytes() {
        return FIXED_BYTES + MAX_BYTES_A_CHAR * group.name().length() + bytes.length;
    }

    /** Writes the length of the rest first, so that a reader can fetch all of it at once. */
    void writeTo(ByteBuffer out) {
        byte[] name = group.name().getBytes(StandardCharsets.UTF_8);
        out.putInt(FIXED_BYTES - Integer.BYTES + name.length + bytes.length)
                .putInt(reader)
                .putLong(group.number())
                .putInt(name.length)
                .put(name)
                .putInt(header)
                .putLong(line)
                .putInt(bytes.length)
                .put(bytes);
    }

    /** Reads what follows the length. */
    static BufferedRow readFrom(ByteBuffer in) {
        int reader = in.getInt();
        var group = new TableReader.Group(in.getLong(), new String(counted(in), StandardCharsets.UTF_8));
        return new BufferedRow(reader, group, in.getInt(), in.getLong(), counted(in));
    }

    private static byte[] counted(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }
}
