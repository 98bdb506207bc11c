package org.gridledger.importing;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridledger.importing.io.table.FolderColumns;
import org.gridledger.text.BadInput;

/**
 * A file to import.
 *
 * @param found whether it was found in a folder, and not named
 * @param bytes its size, or 0 if that is not known
 */
public record InputFile(Path path, boolean found, long bytes) {
    /** Commands may need AEMO's facts, such as the review that they confirm, so likely logs go last. */
    private static final Pattern LIKELY_LOG = Pattern.compile("(?i)\\.(ya?ml|jsonl?|ndjson|xlsx)$");

    private static final Pattern LEDGER_FILE = Pattern.compile("(\\.db|-wal|-shm|-journal)$");

    /** The file itself, or every file in a folder and its folders, by name. Hidden folders are left alone. */
    public static List<InputFile> of(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(new InputFile(path, false, path.toFile().length()));
        }
        Walk walk = new Walk(path);
        try {
            Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        walk.files.sort(Comparator.comparing((InputFile file) ->
                        LIKELY_LOG.matcher(file.path().toString()).find())
                .thenComparing(InputFile::path));
        return walk.files;
    }

    /** The file's name, after any folders that give it a column, as in {@code INTERVENTION=1/part-0.parquet}. */
    public String name() {
        return FolderColumns.above(path) + path.getFileName();
    }

    /** Opening and closing a SQLite file would release the locks that this process holds on it. */
    boolean isLedger() {
        return LEDGER_FILE.matcher(name()).find() || Files.exists(path.resolveSibling(path.getFileName() + "-wal"));
    }

    static BadInput unreadable(Path path, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInput(path + ": there is no such file or folder.");
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new BadInput(path + ": it cannot be read (" + reason + ").");
    }

    private static final class Walk extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<InputFile> files = new ArrayList<>();

        Walk(Path root) {
            this.root = root;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden =
                    !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther()) {
                files.add(new InputFile(file, true, attributes.size()));
            }
            return FileVisitResult.CONTINUE;
        }

        /** What cannot be opened is listed, so that importing it reports why. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!(cause instanceof FileSystemLoopException)) {
                files.add(new InputFile(file, true, 0));
            }
            return FileVisitResult.CONTINUE;
        }
    }
}
