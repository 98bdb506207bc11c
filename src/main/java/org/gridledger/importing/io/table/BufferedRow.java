package org.gridledger.importing.io.table;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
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

    void writeTo(DataOutputStream out) throws IOException {
        byte[] name = group.name().getBytes(StandardCharsets.UTF_8);
        out.writeInt(reader);
        out.writeLong(group.number());
        out.writeInt(name.length);
        out.write(name);
        out.writeInt(header);
        out.writeLong(line);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static BufferedRow readFrom(DataInputStream in) throws IOException {
        int reader = in.readInt();
        var group = new TableReader.Group(in.readLong(), new String(counted(in), StandardCharsets.UTF_8));
        return new BufferedRow(reader, group, in.readInt(), in.readLong(), counted(in));
    }

    private static byte[] counted(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
