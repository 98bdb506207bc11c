package org.gridledger.memo;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridledger.events.Recorded;
import org.gridledger.log.LogFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a function read. Its result holds wherever all of this reads the same.
 *
 * @param results those of the functions that it called which {@linkplain LogFunction#changesRarely change rarely}
 * @param lastPosition the highest position that it read
 * @param firstSecond the earliest {@code at} among the events that it read; {@code lastSecond} is the latest
 * @param renames the {@link AmendedLog#renamesDigest}, if it read anything that a correction could rename
 * @param readLastEvent whether it asked for the log's last event, which is another after every write
 */
public record Dependencies(
        TagSet tags,
        Map<LogFunction<?>, Object> results,
        long lastPosition,
        long firstSecond,
        long lastSecond,
        @Nullable Long renames,
        boolean readLastEvent) {

    /** The {@code lastSecond} of a function that learnt of an event without reading it, so that it may be of any date or position. */
    static final long UNKNOWN_EVENT = Long.MAX_VALUE;

    /** Those of several results at one position, together. */
    public static Dependencies ofAll(Collection<Dependencies> several) {
        Builder all = new Builder();
        several.forEach(all::addAll);
        return all.build();
    }

    static final class Builder {
        final TagSet.Builder tags = new TagSet.Builder();
        final Map<LogFunction<?>, Object> results = new LinkedHashMap<>();

        @Nullable
        Long renames;

        boolean readLastEvent;
        private long lastPosition;
        private long firstSecond = Long.MAX_VALUE;
        private long lastSecond = Long.MIN_VALUE;

        void add(Recorded<?> recorded) {
            widen(
                    recorded.position(),
                    recorded.at().toEpochSecond(),
                    recorded.event().lastAt().toEpochSecond());
        }

        void addAll(Dependencies others) {
            tags.addAll(others.tags);
            results.putAll(others.results);
            renames = others.renames != null ? others.renames : renames;
            readLastEvent |= others.readLastEvent;
            widen(others.lastPosition, others.firstSecond, others.lastSecond);
        }

        void widen(long position, long first, long last) {
            lastPosition = Math.max(lastPosition, position);
            firstSecond = Math.min(firstSecond, first);
            lastSecond = Math.max(lastSecond, last);
        }

        Dependencies build() {
            return new Dependencies(
                    tags.build(), results, lastPosition, firstSecond, lastSecond, renames, readLastEvent);
        }
    }
}
