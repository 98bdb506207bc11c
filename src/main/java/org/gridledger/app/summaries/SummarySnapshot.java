package org.gridledger.app.summaries;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.projections.RulesVersion;
import org.gridledger.projections.nem.summaries.StoredDay;

/**
 * Every stored day, with the position that they were brought up to and the ledger's root there. The days and the
 * position are written as one value, so a crash cannot part them. A day is decoded only when it is asked for.
 */
final class SummarySnapshot {
    /** Raise this when what a summary holds, or how it is worked out, changes within one version of the rules. */
    private static final int LAYOUT = 4;

    private static final int KEY = Objects.hash(LAYOUT, RulesVersion.CURRENT, StoredDayCodec.CONSTANTS);
    private static final int CHECKSUM_BYTES = Integer.BYTES;

    static final SummarySnapshot EMPTY = new SummarySnapshot(KEY, 0, Hash.EMPTY_TREE.toString(), new TreeMap<>());

    final long position;

    private final int key;
    private final String root;
    private final NavigableMap<Long, ByteBuffer> days;

    private SummarySnapshot(int key, long position, String root, NavigableMap<Long, ByteBuffer> days) {
        this.key = key;
        this.position = position;
        this.root = root;
        this.days = days;
    }

    /** What a ledger has stored, if it can be read, is whole, and was made from this ledger by these rules. */
    static SummarySnapshot usableIn(StoredLedger ledger) {
        try {
            return ledger.store()
                    .summaries()
                    .read()
                    .flatMap(SummarySnapshot::parse)
                    .filter(snapshot -> snapshot.belongsTo(ledger))
                    .orElse(EMPTY);
        } catch (StoreFailure unreadable) {
            return EMPTY;
        }
    }

    /** Empty if the bytes are damaged. The checksum catches accidents; only verify catches a forgery. */
    static Optional<SummarySnapshot> parse(byte[] bytes) {
        int length = bytes.length - CHECKSUM_BYTES;
        if (length < 0 || checksum(bytes, length) != ByteBuffer.wrap(bytes).getInt(length)) {
            return Optional.empty();
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
            int key = in.getInt();
            NavigableMap<Long, ByteBuffer> days = new TreeMap<>();
            if (key != KEY) {
                return Optional.of(new SummarySnapshot(key, 0, "", days));
            }
            long position = in.getLong();
            String root = StandardCharsets.US_ASCII.decode(next(in)).toString();
            while (in.hasRemaining()) {
                days.put(in.getLong(), next(in));
            }
            return Optional.of(new SummarySnapshot(key, position, root, days));
        } catch (BufferUnderflowException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }

    private static ByteBuffer next(ByteBuffer in) {
        int length = in.getInt();
        ByteBuffer part = in.slice(in.position(), length);
        in.position(in.position() + length);
        return part;
    }

    /** The root shows that the ledger's first events are the very ones summarised, whatever was restored or replaced since. */
    boolean belongsTo(Ledger ledger) {
        return key == KEY
                && position >= 0
                && position <= ledger.size()
                && root.equals(ledger.root(position).toString());
    }

    /** This with some days replaced, as of a later position. */
    SummarySnapshot with(Collection<StoredDay> changed, long laterPosition, Hash laterRoot) {
        NavigableMap<Long, ByteBuffer> all = new TreeMap<>(days);
        changed.forEach(day -> all.put(day.epochDay(), ByteBuffer.wrap(StoredDayCodec.encode(day))));
        return new SummarySnapshot(KEY, laterPosition, laterRoot.toString(), all);
    }

    byte[] bytes() {
        int size = 2 * Integer.BYTES
                + Long.BYTES
                + root.length()
                + CHECKSUM_BYTES
                + days.values().stream()
                        .mapToInt(day -> Long.BYTES + Integer.BYTES + day.remaining())
                        .sum();
        ByteBuffer out = ByteBuffer.allocate(size)
                .putInt(key)
                .putLong(position)
                .putInt(root.length())
                .put(root.getBytes(StandardCharsets.US_ASCII));
        days.forEach((day, bytes) -> out.putLong(day).putInt(bytes.remaining()).put(bytes.duplicate()));
        return out.putInt(checksum(out.array(), out.position())).array();
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }

    boolean has(long day) {
        return days.containsKey(day);
    }

    SortedSet<Long> days() {
        return days.navigableKeySet();
    }

    List<StoredDay> between(long first, long last) {
        List<StoredDay> found = new ArrayList<>();
        for (Map.Entry<Long, ByteBuffer> day :
                days.subMap(first, true, last, true).entrySet()) {
            try {
                found.add(StoredDayCodec.decode(day.getKey(), day.getValue().duplicate()));
            } catch (BufferUnderflowException
                    | IndexOutOfBoundsException
                    | NumberFormatException
                    | DateTimeException malformed) {
                throw altered(malformed);
            }
        }
        return found;
    }

    static StoreFailure altered(RuntimeException malformed) {
        return new StoreFailure("The daily summaries have been altered. Run gridledger rebuild.", malformed);
    }

    /** The days that only one of two snapshots has, or that they give differently. */
    List<Long> differencesFrom(SummarySnapshot other) {
        return Stream.concat(days.keySet().stream(), other.days.keySet().stream())
                .distinct()
                .sorted()
                .filter(day -> !Objects.equals(days.get(day), other.days.get(day)))
                .toList();
    }
}
