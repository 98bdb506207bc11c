package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.gridledger.app.Engine;
import org.gridledger.document.Document;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.WholeFile;
import org.gridledger.report.files.Download;
import org.gridledger.report.files.Output;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Words;

/** Writes a verb's {@code --out} file, whole or not at all, and says what was written. */
final class OutFile {
    /** What the verb prints in the file's place. */
    record Written(String file, long position, long bytes, String sha256) {}

    private OutFile() {}

    static int write(Console console, Path file, List<Output> offered, BiFunction<Engine, Output, Download> make)
            throws IOException {
        String name = String.valueOf(file.getFileName());
        BadInput.unless(
                name.contains("."),
                "--out: " + Words.quoted(file.toString()) + " has no extension. End it in one of "
                        + Output.listed(offered) + ".");
        Output output = Output.named(name, offered);
        WholeFile.refuseToReplaceLedgerOrKey(file);
        Download download;
        try (Engine engine = console.open(OpenMode.READ)) {
            download = make.apply(engine, output);
        }
        byte[] bytes = download.bytes();
        WholeFile.write(file, out -> out.write(bytes));
        Written written = new Written(file.toString(), download.position(), bytes.length, Sha256.hex(bytes));
        console.print(
                written,
                () -> Document.titled("Wrote " + file)
                        .detail("Read at position", Long.toString(written.position()))
                        .detail("SHA-256", written.sha256())
                        .build());
        return Verb.DONE;
    }
}
