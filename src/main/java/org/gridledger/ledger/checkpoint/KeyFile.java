package org.gridledger.ledger.checkpoint;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The file that holds the signing key, outside any ledger. A folder beside it remembers what the key has signed. */
public record KeyFile(Path path) {
    public static final String VARIABLE = "GRIDLEDGER_SIGNING_KEY";

    /** File locks are held by a whole process, so its threads take turns here first. */
    private static final Object THREADS = new Object();

    public KeyFile {
        path = path.toAbsolutePath();
    }

    /** The file that a flag names, or else the environment, or else one in the user's configuration folder. */
    public static KeyFile locate(@Nullable Path flag, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path home = variable.apply("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path configuration = variable.apply("XDG_CONFIG_HOME")
                .or(() -> variable.apply("APPDATA"))
                .orElse(home.resolve(".config"));
        return new KeyFile(Optional.ofNullable(flag)
                .or(() -> variable.apply(VARIABLE))
                .orElse(configuration.resolve("gridledger").resolve("signing.key")));
    }

    /** The verifier key, if a key has been made. This makes none. */
    public Optional<VerifierKey> existingVerifier() {
        return Files.exists(path) ? Optional.of(read().verifier()) : Optional.empty();
    }

    Path signedFolder() {
        return path.resolveSibling(path.getFileName() + ".signed");
    }

    /** Gives the key, made if there is none, to one thread of one process at a time. */
    <T> T use(Function<SigningKey, T> work) {
        Optional<SigningKey> existing = Files.exists(path) ? Optional.of(read()) : Optional.empty();
        synchronized (THREADS) {
            try {
                Path lock = Files.createDirectories(signedFolder()).resolve("lock");
                try (FileChannel channel =
                        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    if (!Files.exists(path)) {
                        create();
                    }
                    return work.apply(existing.orElseGet(this::read));
                }
            } catch (IOException e) {
                throw new StoreFailure(
                        "The folder of the signing key " + path + " cannot be written. Check its permissions, or name"
                                + " another file with --signing-key or " + VARIABLE + ".",
                        e);
            }
        }
    }

    /** Writes through a temporary file, which only its owner can read from the moment that it is created. */
    private void create() throws IOException {
        Path partial = Files.createTempFile(signedFolder(), "key", ".partial");
        try {
            Files.writeString(
                    partial, SigningKey.generate().secretText(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
            AtomicFile.syncFolderOf(path);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private SigningKey read() {
        SigningKey key = SigningKey.parse(KeyFileText.read(path))
                .orElseThrow(() -> new BadInput(path + " is not a gridledger signing key, or is damaged. Restore it,"
                        + " or name a new file with --signing-key."));
        BadInput.unless(!othersCanRead(), "Other users can read the signing key " + path + ". Run chmod 600 on it.");
        return key;
    }

    private boolean othersCanRead() {
        try {
            Set<PosixFilePermission> allowed = Files.getPosixFilePermissions(path);
            return allowed.contains(PosixFilePermission.GROUP_READ)
                    || allowed.contains(PosixFilePermission.OTHERS_READ);
        } catch (UnsupportedOperationException windows) {
            return false;
        } catch (IOException e) {
            throw new StoreFailure("The permissions of " + path + " cannot be read. Check its disk.", e);
        }
    }
}
