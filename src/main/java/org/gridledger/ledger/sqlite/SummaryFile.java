package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.SummaryStore;
import org.gridledger.text.BadInput;
import org.gridledger.text.FailureReason;

/** Keeps summaries in a file beside the ledger's, so that writing them never holds up a commit. */
record SummaryFile(Path ledger) implements SummaryStore {
    /** Many times what the market's whole history needs. */
    private static final long MAX_BYTES = 64 << 20;

    private Path file() {
        return ledger.resolveSibling(ledger.getFileName() + "-summaries");
    }

    @Override
    public Optional<byte[]> read() {
        try {
            return !Files.isRegularFile(file()) || Files.size(file()) > MAX_BYTES
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(file()));
        } catch (NoSuchFileException justDeleted) {
            return Optional.empty();
        } catch (IOException e) {
            throw new StoreFailure(
                    file() + " could not be read. Check its permissions, or delete it. " + FailureReason.of(e), e);
        }
    }

    /** Whoever may read the ledger may read its summaries. A link in their place is removed, and never written through. */
    @Override
    public void replace(byte[] value) {
        try {
            if (Files.isSymbolicLink(file())) {
                Files.delete(file());
            }
            AtomicFile.write(file(), out -> out.write(value));
            PosixFileAttributeView posix = Files.getFileAttributeView(ledger, PosixFileAttributeView.class);
            if (posix != null) {
                Files.setPosixFilePermissions(file(), posix.readAttributes().permissions());
            }
        } catch (IOException | BadInput e) {
            throw new StoreFailure(file() + " could not be written. " + e.getMessage(), e);
        }
    }
}
