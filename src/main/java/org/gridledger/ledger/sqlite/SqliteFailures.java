package org.gridledger.ledger.sqlite;

import java.sql.SQLException;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteErrorCode;

/** SQLite's errors, in words that say what to do. */
final class SqliteFailures {
    private SqliteFailures() {}

    static RuntimeException of(String name, SQLException e) {
        if (e.getCause() instanceof NativeLibraryNotFoundException) {
            return new StoreFailure(
                    "SQLite's library could not be unpacked and loaded in the temporary folder "
                            + System.getProperty("java.io.tmpdir")
                            + ", which may be full, missing or read-only. Free some space, or choose another with GRIDLEDGER_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
        return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
            case SQLITE_NOTADB -> notALedger(name);
            case SQLITE_BUSY, SQLITE_LOCKED ->
                new StoreFailure(name + " is locked by another writer. Try again when it has finished.", e);
            case SQLITE_FULL ->
                new StoreFailure(
                        "The disk that holds " + name
                                + " is full, or the temporary folder is. Free some space and try again.",
                        e);
            case SQLITE_READONLY, SQLITE_PERM -> readOnly(name, e);
            case SQLITE_CANTOPEN ->
                new StoreFailure(name + " cannot be opened. Check the permissions of the file and its folder.", e);
            case SQLITE_IOERR ->
                new StoreFailure(
                        name
                                + " could not be read or written: the disk may be full or failing. Check it and try again. "
                                + e.getMessage(),
                        e);
            case SQLITE_CORRUPT, SQLITE_ERROR, SQLITE_CONSTRAINT ->
                StoreFailure.damaged(name + ": " + e.getMessage(), e);
            default -> new StoreFailure(name + " could not be used: " + e.getMessage(), e);
        };
    }

    static StoreFailure readOnly(String name, @Nullable Exception cause) {
        return new StoreFailure(
                name
                        + " is read-only. Check the permissions of the file, its folder, and any -wal and -shm files beside it.",
                cause);
    }

    static BadInput notALedger(String name) {
        return new BadInput(name + " is not a gridledger ledger. Check the path given to --ledger.");
    }

    static StoreFailure changedWhileRead(String name) {
        return new StoreFailure(
                name
                        + " was being written while it was read, and a user who may not write it and its folder cannot lock it. Try again, or read a backup.",
                null);
    }

    static boolean isCorruption(SQLException e) {
        return (e.getErrorCode() & 0xff) == SQLiteErrorCode.SQLITE_CORRUPT.code;
    }
}
