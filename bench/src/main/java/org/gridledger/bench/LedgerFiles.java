package org.gridledger.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A ledger's file together with those beside it whose names start with its own: SQLite's logs, and stored caches. */
final class LedgerFiles {
    private LedgerFiles() {}

    static List<Path> of(Path ledger) {
        try (Stream<Path> siblings = Files.list(ledger.getParent())) {
            return siblings.filter(file -> name(file).startsWith(name(ledger))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void move(Path from, Path to) throws IOException {
        for (Path file : of(from)) {
            Files.move(file, renamed(file, from, to));
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        for (Path file : of(from)) {
            Files.copy(file, renamed(file, from, to));
            for (File inner : within(file)) {
                Files.copy(inner.toPath(), renamed(file, from, to).resolve(inner.getName()));
            }
        }
        return to;
    }

    static long cacheBytes(Path ledger) {
        return of(ledger).stream()
                .filter(file -> !file.equals(ledger) && !name(file).matches(".*-(wal|shm)"))
                .flatMap(file -> Files.isDirectory(file) ? within(file).stream() : Stream.of(file.toFile()))
                .mapToLong(File::length)
                .sum();
    }

    /** The files of a cache's folder; none for anything else. */
    static List<File> within(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null ? List.of() : List.of(files);
    }

    private static Path renamed(Path file, Path from, Path to) {
        return to.resolveSibling(name(to) + name(file).substring(name(from).length()));
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
