package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.gridledger.app.LedgerEngine;
import org.gridledger.document.Document;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.GeneratedFile;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;

/** Writes a verb's {@code --out} file, whole or not at all, and says what was written. */
final class OutFile {
    /** What the verb prints in the file's place. */
    record Written(String file, long position, long bytes, String sha256) {}

    private OutFile() {}

    /** The type that a file's name asks for. A name that has none, or that is a ledger's or a key's, is refused. */
    static FileType typeOf(Path file, List<FileType> offered) throws IOException {
        String name = String.valueOf(file.getFileName());
        BadInput.unless(
                name.contains("."),
                "--out: " + Text.quoted(file.toString()) + " has no extension. End it in one of "
                        + FileType.listed(offered) + ".");
        FileType fileType = FileType.named(name, offered);
        AtomicFile.refuseToReplaceLedgerOrKey(file);
        return fileType;
    }

    static int write(
            VerbContext context,
            Path file,
            List<FileType> offered,
            BiFunction<LedgerEngine, FileType, GeneratedFile> make)
            throws IOException {
        FileType fileType = typeOf(file, offered);
        GeneratedFile generated;
        try (LedgerEngine engine = context.open(OpenMode.READ)) {
            generated = make.apply(engine, fileType);
        }
        byte[] bytes = generated.bytes();
        AtomicFile.write(file, out -> out.write(bytes));
        Written written = new Written(file.toString(), generated.position(), bytes.length, Sha256.hex(bytes));
        context.print(
                written,
                () -> Document.titled("Wrote " + file)
                        .detail("Read at position", Long.toString(written.position()))
                        .detail("SHA-256", written.sha256())
                        .build());
        return Verb.DONE;
    }
}
