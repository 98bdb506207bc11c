package org.gridledger.ledger.checkpoint;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gridledger.text.BadInput;

/** Reads a checkpoint or key as people save one: in UTF-8, or in UTF-16 as PowerShell redirects it. */
public final class KeyFileText {
    public static final int MAX_BYTES = 64 << 10;

    private KeyFileText() {}

    public static String read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw BadInput.notFound(file + ": there is no such file. Check the path.");
        } catch (IOException e) {
            throw new BadInput(file + ": it cannot be read. Check that it is a file, and its permissions.");
        }
        BadInput.unless(
                bytes.length <= MAX_BYTES, file + ": it is far too long to be a checkpoint or a key. Check the path.");
        boolean utf16 = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[0] ^ bytes[1]) == 1;
        return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\ufeff", "");
    }
}
