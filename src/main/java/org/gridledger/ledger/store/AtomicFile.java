package org.gridledger.ledger.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.gridledger.text.BadInput;
import org.gridledger.text.FailureReason;

/** Writes a file so that it is there whole and on disk, or not changed at all. */
public final class AtomicFile {
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path target, Contents contents) {
        Path file = followingLinks(target);
        BadInput.unless(
                Files.isDirectory(file.resolveSibling(".")),
                "The folder for " + target + " does not exist. Create it first.");
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                contents.writeTo(out);
                out.flush();
                channel.force(true);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            syncFolderOf(file);
        } catch (IOException | UncheckedIOException e) {
            throw new StoreFailure(
                    target + " could not be written. Check its folder's permissions and free space. "
                            + FailureReason.of(e),
                    e);
        }
    }

    /**
     * Call this before opening a ledger: reading its file from outside SQLite would drop this process's locks on it.
     */
    public static void refuseToReplaceLedgerOrKey(Path target) throws IOException {
        String start = "";
        if (Files.isRegularFile(target)) {
            try (InputStream in = Files.newInputStream(target)) {
                start = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
            }
        }
        BadInput.unless(
                !start.startsWith("SQLite format")
                        && !start.startsWith("PRIVATE+KEY")
                        && !target.toString().matches(".*-(wal|shm)"),
                target + " is part of a database, or a signing key, and is not written over. Name another file.");
    }

    /** Moving a file into place would replace a link or a device, instead of writing to it. */
    private static Path followingLinks(Path target) {
        if (!Files.exists(target)) {
            return target.toAbsolutePath();
        }
        BadInput.unless(Files.isRegularFile(target), target + " is a folder or a device. Give the name of a file.");
        try {
            return target.toRealPath();
        } catch (IOException e) {
            throw new StoreFailure(target + " could not be reached. Check its folder's permissions.", e);
        }
    }

    /** A new name is durable only once its folder is. */
    public static void syncFolderOf(Path file) throws IOException {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (AccessDeniedException e) {
            // Windows cannot open a folder to sync it, but its file system journals renames.
        }
    }
}
