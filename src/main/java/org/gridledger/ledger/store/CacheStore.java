package org.gridledger.ledger.store;

import java.util.Optional;
import java.util.Set;

/**
 * Where a store keeps the files of its cache. They are no part of the store's format, so they may be absent, damaged,
 * stale or another ledger's, and their reader must check.
 */
public interface CacheStore {
    /** What the name of each file ends with. */
    String SUFFIX = ".cache";

    Optional<byte[]> read(String name);

    /** A reader, or a process that starts after a crash, sees the old bytes or the new ones, and never a part. */
    void write(String name, byte[] bytes);

    Set<String> names();

    /** Deletes every other file, and what an earlier release kept in the cache's place. */
    void keepOnly(Set<String> names);
}
