package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.ledger.sqlite.ReplacementGuard.LastEvent;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.StoreCommit;

/** A new ledger, built under a hidden name. It takes its own name only once it holds a whole, durable commit. */
final class NewLedgerFile implements AutoCloseable {
    private static final String SUFFIX = ".partial";

    private final Path file;
    private final Path partial;
    private LastEvent last = LastEvent.NONE;

    NewLedgerFile(Path file) throws IOException {
        this.file = file;
        String prefix = "." + file.getFileName() + ".";
        removeAbandoned(prefix);
        partial = Files.createFile(
                file.resolveSibling(prefix + ProcessHandle.current().pid() + "." + UUID.randomUUID() + SUFFIX));
    }

    <T> T build(String name, Function<StoreCommit, T> work) throws SQLException, IOException {
        try (BackgroundFsync sync = new BackgroundFsync(partial)) {
            T result = write(name, work);
            if (last.position() > 0) {
                sync.finish();
            }
            return result;
        }
    }

    private <T> T write(String name, Function<StoreCommit, T> work) throws SQLException {
        try (SqliteSession session = new SqliteSession(partial, null, true, Duration.ZERO)) {
            // Nobody reads this file until it is synced and renamed, so it needs no journal on disk.
            session.execute("PRAGMA journal_mode = MEMORY");
            session.execute("PRAGMA synchronous = OFF");
            SqliteQueries queries = new SqliteQueries(session, name);
            T result = session.inTransaction(same -> {
                SqliteSchema.create(session);
                return work.apply(queries);
            });
            last = queries.lastAppended();
            session.execute("PRAGMA journal_mode = WAL");
            return result;
        }
    }

    LastEvent last() {
        return last;
    }

    /** Gives the ledger its name, unless it is empty. False if another writer made the file first. */
    boolean publish() throws IOException {
        if (last.position() == 0) {
            return true;
        }
        try {
            link();
        } catch (FileAlreadyExistsException e) {
            return false;
        }
        close();
        AtomicFile.syncFolderOf(file);
        return true;
    }

    /**
     * A hard link fails atomically if the name is taken. A move checks and then renames, which can race, so it is used
     * only on file systems without links.
     */
    private void link() throws IOException {
        try {
            Files.createLink(file, partial);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (UnsupportedOperationException | FileSystemException e) {
            Files.move(partial, file);
        }
    }

    /** Removes what a killed process left. */
    private void removeAbandoned(String prefix) throws IOException {
        Pattern partialName =
                Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})\\.[-0-9a-f]{36}" + Pattern.quote(SUFFIX));
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(file.resolveSibling("."))) {
            for (Path sibling : siblings) {
                Matcher match = partialName.matcher(sibling.getFileName().toString());
                if (match.lookingAt()
                        && ProcessHandle.of(Long.parseLong(match.group(1))).isEmpty()) {
                    Files.deleteIfExists(sibling);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(partial);
    }
}
