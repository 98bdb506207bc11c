package org.gridledger.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.gridledger.binding.QuickJson;
import org.gridledger.events.Event;
import org.gridledger.events.EventType;
import org.gridledger.events.EventTypes;
import org.gridledger.events.Provenance;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** An event's type, revision and data as they are stored, without its provenance. Equal events have equal payloads. */
record EncodedPayload(String type, int revision, ByteBuffer data) {

    private static final byte[] DATA_FIELD = ",\"data\":".getBytes(UTF_8);

    static EncodedPayload of(Event event) {
        EventType stored = EventTypes.storedAs(event.getClass());
        return new EncodedPayload(stored.value(), stored.revision(), ByteBuffer.wrap(QuickJson.SPARSE.bytes(event)));
    }

    /** The data within stored bytes. Quotes in text are escaped, so the first such field is the envelope's own. */
    static ByteBuffer dataIn(byte[] stored) {
        for (int at = 0, end = DATA_FIELD.length; end < stored.length; at++, end++) {
            if (stored[at] == ',' && Arrays.equals(stored, at, end, DATA_FIELD, 0, DATA_FIELD.length)) {
                return ByteBuffer.wrap(stored, end, stored.length - end - 1);
            }
        }
        return ByteBuffer.allocate(0);
    }

    /** Whether stored bytes hold this type and revision. Both come before any text that a user gave. */
    boolean isKindOf(byte[] stored) {
        String start = new String(stored, 0, Math.min(stored.length, 128 + type.length()), UTF_8);
        return start.contains(kindFields());
    }

    byte[] enveloped(long position, String recordedAt, Provenance provenance) {
        byte[] start =
                ("{\"position\":" + position + ",\"recordedAt\":\"" + recordedAt + '"' + kindFields()).getBytes(UTF_8);
        byte[] source = QuickJson.SPARSE.bytes(provenance);
        int length = start.length + source.length + DATA_FIELD.length + data.remaining() + 1;
        if (length > StoredRow.MAX_BYTES) {
            throw new BadInput("one " + type + " event would take " + Text.count(length, "byte") + ", and the limit is "
                    + Text.count(StoredRow.MAX_BYTES, "byte") + ". Shorten its text or split it.");
        }
        return ByteBuffer.allocate(length)
                .put(start)
                .put(source)
                .put(DATA_FIELD)
                .put(data.duplicate())
                .put((byte) '}')
                .array();
    }

    private String kindFields() {
        return ",\"type\":\"" + type + "\",\"revision\":" + revision + ",\"provenance\":";
    }

    /** Uses CRC32C, because ByteBuffer.hashCode reads one byte at a time and is slow on a large import. */
    @Override
    public int hashCode() {
        CRC32C sum = new CRC32C();
        sum.update(data.duplicate());
        return (int) sum.getValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EncodedPayload same
                && type.equals(same.type)
                && revision == same.revision
                && data.equals(same.data);
    }
}
