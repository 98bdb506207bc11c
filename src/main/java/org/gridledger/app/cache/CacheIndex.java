package org.gridledger.app.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.store.CacheStore;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.projections.RulesVersion;

/**
 * The list of a cache's files. It is replaced whole, after the files that it names are written, so a crash leaves the
 * earlier cache as it was.
 *
 * @param rules the build of the rules that made the results
 * @param root the ledger's root at {@code position}
 * @param files by the {@linkplain StoredFunctions.Place#file place} that each holds
 */
record CacheIndex(String rules, long position, String root, Map<String, CacheIndex.Listed> files) {
    static final String NAME = "index" + CacheStore.SUFFIX;

    /** The rules' version, and a checksum of their source that the build makes. Results hold sentences, which any change may alter. */
    private static final String RULES = RulesVersion.CURRENT + "/" + sourceChecksum();

    static final CacheIndex EMPTY = new CacheIndex(RULES, 0, Hash.EMPTY_TREE.toString(), Map.of());

    /**
     * One file, whose results are all right at a position.
     *
     * @param entries a hash of the names of its results
     * @param dependencies those of all its results together, encoded
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Listed(String place, long position, long checksum, int entries, byte[] dependencies) {
        /** Other bytes get another name, so writing a file never spoils one that a reader is using. */
        String name() {
            return place + "." + Long.toHexString(checksum) + CacheStore.SUFFIX;
        }
    }

    private static String sourceChecksum() {
        try {
            return IOUtils.resourceToString("/rules-checksum.txt", StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CacheIndex of(Ledger ledger, long position, Map<String, Listed> files) {
        return new CacheIndex(RULES, position, ledger.root(position).toString(), new TreeMap<>(files));
    }

    /** What a ledger has stored, if it can be read, is whole, and was made from this ledger by these rules. */
    static CacheIndex usableIn(StoredLedger ledger) {
        try {
            return ledger.store()
                    .cache()
                    .read(NAME)
                    .flatMap(bytes -> RecordCodec.decode(bytes, CacheIndex.class))
                    .filter(index -> index.belongsTo(ledger))
                    .orElse(EMPTY);
        } catch (StoreFailure unreadable) {
            return EMPTY;
        }
    }

    /** The root shows that the ledger's first events are the very ones that were read, whatever was restored or replaced since. */
    boolean belongsTo(Ledger ledger) {
        return rules.equals(RULES)
                && position >= 0
                && position <= ledger.size()
                && root.equals(ledger.root(position).toString())
                && files.values().stream().allMatch(file -> file.position >= 0 && file.position <= position);
    }
}
