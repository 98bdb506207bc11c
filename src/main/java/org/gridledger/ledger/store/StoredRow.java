package org.gridledger.ledger.store;

/** One event as a store holds it. The arrays are shared, and nobody changes them. */
public final class StoredRow {
    /** The most that one event may take, which leaves room in a MongoDB document. */
    public static final int MAX_BYTES = 4 << 20;

    private static final byte[] NO_HASHES = {};

    private final long position;
    private final byte[] bytes;
    private final byte[] hashes;

    public StoredRow(long position, byte[] bytes, byte[] hashes) {
        this.position = position;
        this.bytes = bytes;
        this.hashes = hashes;
    }

    /** Without its hashes, as a search by tag may return it. */
    public StoredRow(long position, byte[] bytes) {
        this(position, bytes, NO_HASHES);
    }

    public long position() {
        return position;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The event's leaf hash, then the root of each complete subtree that ends here, smallest first. Two on average. */
    public byte[] hashes() {
        return hashes;
    }
}
