package org.gridledger.ledger.audit;

import java.util.Arrays;
import java.util.Optional;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/** Builds the tree again from stored bytes, given in order, and notes where the stored hashes first differ. */
public final class TreeRebuilder {
    private final MerkleFrontier frontier = new MerkleFrontier();
    private @Nullable IntegrityViolation violation;

    public void add(StoredRow stored) {
        StoredRow rehashed = frontier.add(stored.bytes());
        if (violation == null) {
            violation = compare(stored, rehashed);
        }
    }

    public long size() {
        return frontier.size();
    }

    public Hash root() {
        return frontier.root();
    }

    /**
     * The first violation, after a ledger of this size has been added. Later hashes differ because of it, so only it is
     * reported.
     */
    public Optional<IntegrityViolation> violation(long size) {
        return Optional.ofNullable(
                violation == null && size() < size ? IntegrityViolation.at(size() + 1, "is missing") : violation);
    }

    private static @Nullable IntegrityViolation compare(StoredRow stored, StoredRow rehashed) {
        long position = rehashed.position();
        if (stored.position() != position) {
            return IntegrityViolation.at(position, "is missing");
        }
        int mismatch = Arrays.mismatch(stored.hashes(), rehashed.hashes());
        if (mismatch < 0) {
            return null;
        }
        if (mismatch < Hash.BYTES || mismatch >= rehashed.hashes().length) {
            return IntegrityViolation.at(
                    position, "does not match its stored hash: the event or the hash was changed or moved");
        }
        long first = position - (1L << (mismatch / Hash.BYTES)) + 1;
        return new IntegrityViolation(
                first,
                "positions " + first + " to " + position
                        + " do not match the stored hash over them: one of them was changed or moved");
    }
}
