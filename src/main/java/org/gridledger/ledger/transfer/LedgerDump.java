package org.gridledger.ledger.transfer;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.gridledger.binding.Json;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.TreeRebuilder;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFormat;
import org.gridledger.text.BadInput;

/**
 * A ledger as JSON Lines: each event's stored bytes, then a last line with the size and root, so that a truncated dump
 * is detected.
 */
public final class LedgerDump {
    private static final byte[] END_STARTS = "{\"dumpFormat\":".getBytes(StandardCharsets.UTF_8);

    record End(int dumpFormat, long size, Hash root) {}

    private LedgerDump() {}

    /**
     * Writes the ledger as it was when the dump began.
     *
     * @param salvage whether to write events that do not match their stored hashes, instead of refusing
     */
    public static TransferResult write(Store source, Path file, boolean salvage) {
        long size = source.head().size();
        TreeRebuilder tree = new TreeRebuilder();
        AtomicFile.write(file, out -> {
            source.scan(1, size, row -> {
                tree.add(row);
                writeLine(out, row.bytes());
            });
            tree.violation(size).filter(violation -> !salvage).ifPresent(IntegrityViolation.STOP);
            writeLine(out, Json.bytes(Json.STORED, new End(StoreFormat.CURRENT, tree.size(), tree.root())));
        });
        return new TransferResult(tree.size(), tree.root(), tree.size(), tree.size());
    }

    public static TransferResult restore(Path file, Store target) {
        return LedgerRestorer.into(target, restorer -> {
            try (ByteLines lines = new ByteLines(Files.newInputStream(file), file.toString())) {
                read(lines, restorer);
            } catch (IOException e) {
                throw new BadInput(file + ": it cannot be read. Check the path, and that it is a file you may read.");
            }
        });
    }

    private static void read(ByteLines lines, LedgerRestorer restorer) throws IOException {
        for (byte[] line = lines.next(); line != null; line = lines.next()) {
            if (Arrays.mismatch(line, END_STARTS) == END_STARTS.length) {
                End end = end(line, lines);
                StoreFormat.requireKnown(lines.place(), end.dumpFormat());
                if (end.size() != restorer.size() || !restorer.root().equals(end.root())) {
                    throw refusal(
                            lines, "the events above do not give the size and root on this line, so they were changed");
                }
                if (lines.next() != null) {
                    throw refusal(lines, "more follows the dump's last line");
                }
                return;
            }
            restorer.add(line, violation -> {
                throw refusal(lines, violation.message());
            });
        }
        throw refusal(lines, "the last line, with the size and root, is missing, so the dump was cut short");
    }

    private static End end(byte[] line, ByteLines lines) {
        try {
            return Json.STORED.readValue(line, End.class);
        } catch (IOException | BadInput e) {
            throw refusal(lines, "the line with the size and root is cut or garbled");
        }
    }

    private static BadInput refusal(ByteLines lines, String why) {
        return new BadInput(why + ". Give the file exactly as gridledger dump wrote it, in UTF-8.").at(lines.place());
    }

    private static void writeLine(OutputStream out, byte[] line) {
        try {
            out.write(line);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
