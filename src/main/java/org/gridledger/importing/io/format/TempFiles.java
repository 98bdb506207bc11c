package org.gridledger.importing.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.gridledger.ledger.store.StoreFailure;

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

    /** Writes to one of these files. */
    public static void write(ByteBuffer bytes, WritableByteChannel file) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A fault of this machine's disk, which must not be blamed on the file being imported. */
    public static StoreFailure failure(IOException cause) {
        return new StoreFailure(
                "The temporary folder " + System.getProperty("java.io.tmpdir") + " is full, missing or read-only ("
                        + cause.getMessage()
                        + "). Free some space, or choose another with GRIDLEDGER_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                cause);
    }
}
