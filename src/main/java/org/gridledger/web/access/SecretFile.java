package org.gridledger.web.access;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.gridledger.text.BadInput;
import org.gridledger.text.FailureReason;

/** The secret that signs local tokens: one line of text, in a file that only its owner can read. */
public record SecretFile(Path path) {
    /** HS256 needs a key as long as its hash (RFC 7518, section 3.2). */
    private static final int SECRET_BYTES = 32;

    private static final SecureRandom RANDOM = new SecureRandom();

    /** The secret, if it has been made. A weak or exposed one is refused. */
    public Optional<byte[]> read() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try {
            BadInput.unless(Files.isRegularFile(path), path + " is not a file. Name the token secret's file.");
            PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
            BadInput.unless(
                    posix == null
                            || PosixFilePermissions.toString(
                                            posix.readAttributes().permissions())
                                    .endsWith("------"),
                    "The token secret " + path + " is open to other users. Run chmod 600 on it.");
            byte[] secret =
                    Files.readString(path, StandardCharsets.ISO_8859_1).strip().getBytes(StandardCharsets.ISO_8859_1);
            BadInput.unless(
                    secret.length >= SECRET_BYTES,
                    "The token secret " + path + " is shorter than " + SECRET_BYTES
                            + " characters. Delete it, and gridledger token will make another.");
            return Optional.of(secret);
        } catch (IOException e) {
            throw new BadInput("The token secret " + path + " cannot be read. Check its owner. " + FailureReason.of(e));
        }
    }

    byte[] readOrMake() {
        return read().orElseGet(() -> {
            try {
                make();
            } catch (IOException e) {
                throw new BadInput("The token secret " + path
                        + " cannot be made. Choose another place with --secret-file. " + FailureReason.of(e));
            }
            return read().orElseThrow();
        });
    }

    /** A temporary file is owner-only from birth, and a link, unlike a move, never replaces a rival's secret. */
    private void make() throws IOException {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        Path folder = path.toAbsolutePath().resolveSibling("");
        Files.createDirectories(folder);
        Path partial = Files.createTempFile(folder, ".secret", ".partial");
        try {
            Files.writeString(partial, HexFormat.of().formatHex(secret) + "\n", StandardOpenOption.SYNC);
            Files.createLink(path, partial);
        } catch (FileAlreadyExistsException madeMeanwhile) {
            // The other process's secret serves both.
        } finally {
            Files.delete(partial);
        }
    }
}
