package org.gridledger.importing.io.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Temporary files, which vanish when they are closed or the process ends. */
public final class TempFiles {
    private TempFiles() {}

    public static FileChannel file() {
        try {
            return FileChannel.open(
                    Files.createTempFile("gridledger-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A fault of this machine's disk, which must not be blamed on the file being imported. */
    public static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "Cannot use the temporary folder " + System.getProperty("java.io.tmpdir") + ": " + cause.getMessage(),
                cause);
    }
}
