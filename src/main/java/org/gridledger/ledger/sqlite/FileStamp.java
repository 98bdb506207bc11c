package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.gridledger.ledger.store.StoreFailure;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says of a file, without opening it. Any write changes the stamp.
 *
 * @param key the file's identity, such as its inode, where the file system has one
 */
record FileStamp(@Nullable Object key, long bytes, FileTime modified) {
    /** Null if there is no such file. */
    static @Nullable FileStamp of(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(found.fileKey(), found.size(), found.lastModifiedTime());
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw new StoreFailure(file + " cannot be reached. Check the disk, and its folder's permissions.", e);
        }
    }

    boolean isSameFileAs(@Nullable FileStamp other) {
        return other != null && Objects.equals(key, other.key);
    }
}
