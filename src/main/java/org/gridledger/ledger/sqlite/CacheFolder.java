package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.CacheStore;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.gridledger.text.FailureReason;

/** Keeps the cache in a folder beside the ledger's file, so that writing it never holds up a commit. */
record CacheFolder(Path ledger) implements CacheStore {
    /** Many times what a month of any table needs. */
    private static final long MAX_FILE_BYTES = 64 << 20;

    private Path folder() {
        return ledger.resolveSibling(ledger.getFileName() + "-cache");
    }

    @Override
    public Optional<byte[]> read(String name) {
        Path file = folder().resolve(name);
        try {
            return !Files.isRegularFile(file) || Files.size(file) > MAX_FILE_BYTES
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(file));
        } catch (NoSuchFileException justDeleted) {
            return Optional.empty();
        } catch (IOException e) {
            throw new StoreFailure(
                    file + " could not be read. Check its permissions, or delete it. " + FailureReason.of(e), e);
        }
    }

    /** Whoever may read the ledger may read its cache. A link in its place is removed, and never written through. */
    @Override
    public void write(String name, byte[] bytes) {
        Path file = folder().resolve(name);
        try {
            for (Path path : List.of(folder(), file)) {
                if (Files.isSymbolicLink(path)) {
                    Files.deleteIfExists(path);
                }
            }
            Files.createDirectories(folder());
            AtomicFile.write(file, out -> out.write(bytes));
            PosixFileAttributeView posix = Files.getFileAttributeView(ledger, PosixFileAttributeView.class);
            if (posix != null) {
                String mode =
                        PosixFilePermissions.toString(posix.readAttributes().permissions());
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
                Files.setPosixFilePermissions(
                        folder(), PosixFilePermissions.fromString(mode.replaceAll("r(.).", "r$1x")));
            }
        } catch (IOException | BadInput e) {
            throw new StoreFailure(file + " could not be written. " + e.getMessage(), e);
        }
    }

    @Override
    public Set<String> names() {
        String[] names =
                Files.isSymbolicLink(folder()) ? null : folder().toFile().list();
        return names == null ? Set.of() : Set.of(names);
    }

    /** Only files that are named as the cache names them are deleted, in case the folder is someone's own. */
    @Override
    public void keepOnly(Set<String> kept) {
        try {
            for (String name : names()) {
                if (!kept.contains(name) && name.endsWith(SUFFIX)) {
                    Files.deleteIfExists(folder().resolve(name));
                }
            }
            Files.deleteIfExists(ledger.resolveSibling(ledger.getFileName() + "-summaries"));
        } catch (IOException e) {
            throw new StoreFailure("An old file in " + folder() + " could not be deleted. " + FailureReason.of(e), e);
        }
    }
}
