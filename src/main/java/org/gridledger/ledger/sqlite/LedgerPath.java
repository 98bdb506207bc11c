package org.gridledger.ledger.sqlite;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The checks on a ledger's path that come before SQLite is asked. */
final class LedgerPath {
    private LedgerPath() {}

    static Path of(String location, OpenMode mode) {
        BadInput.unless(!location.isBlank(), "The ledger's path is empty. Give one with --ledger.");
        Path file = parse(location);
        BadInput.unless(!Files.isDirectory(file), location + " is a folder. Give the ledger's file with --ledger.");
        // In this order, so that a ledger which another process is just creating is not taken for a lost one.
        boolean hasLog = logOf(file).toFile().length() > 0;
        if (Files.exists(file)) {
            // SQLite would take a file of one byte for an empty one, and write over it.
            if (!Files.isRegularFile(file) || file.toFile().length() == 1) {
                throw SqliteFailures.notALedger(location);
            }
            return file;
        }
        if (mode == OpenMode.READ) {
            throw BadInput.notFound("There is no ledger at " + location
                    + ". Import or record something first, or name one with --ledger.");
        }
        BadInput.unless(
                Files.isDirectory(file.resolveSibling(".")),
                "The folder for the ledger " + location + " does not exist. Create it first.");
        BadInput.unless(
                !Files.isSymbolicLink(file),
                location + " is a link to a file that does not exist. Give the file's own path.");
        BadInput.unless(
                !hasLog,
                location + "-wal holds the last events of a ledger that was moved or deleted. Move it to that ledger,"
                        + " or delete it, before starting a new one here.");
        return file;
    }

    /** Whether this user may write the file, and create its write-ahead log or use one that is there. */
    static boolean isWritable(Path file) {
        return Files.isWritable(file) && (Files.isWritable(file.resolveSibling(".")) || Files.isWritable(logOf(file)));
    }

    static Path logOf(Path file) {
        return file.resolveSibling(file.getFileName() + "-wal");
    }

    private static Path parse(String location) {
        try {
            return Path.of(location).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new BadInput(Text.quoted(location) + " is not a path: " + e.getReason() + ".");
        }
    }
}
