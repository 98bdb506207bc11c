package org.gridledger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import org.gridledger.app.LedgerEngine;
import org.gridledger.document.Document;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.transfer.LedgerCopier;
import org.gridledger.ledger.transfer.LedgerDump;
import org.gridledger.ledger.transfer.TransferResult;
import org.gridledger.text.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verbs that move a whole ledger, keeping its root. */
final class TransferVerbs {
    private TransferVerbs() {}

    @Command(
            name = "backup",
            description =
                    "Copy the ledger to a SQLite file while others write. An earlier backup is brought up to date.",
            footer = {"%nExamples:", "  gridledger backup --out backup.db", "  gridledger verify --ledger backup.db"})
    static final class BackupVerb extends LedgerVerb {
        @Option(names = "--out", required = true, paramLabel = "FILE", description = "The SQLite file.")
        private String out = "";

        @Override
        int work(VerbContext context) throws IOException {
            return copy(context, out);
        }
    }

    @Command(
            name = "copy",
            description =
                    "Copy the ledger to another SQLite file or MongoDB database, which is new or an earlier copy.",
            footer = {"%nExamples:", "  gridledger copy --ledger gridledger.db --to mongodb://localhost/gridledger"})
    static final class CopyVerb extends LedgerVerb {
        @Option(names = "--to", required = true, paramLabel = "LEDGER", description = "A file or a mongodb:// URI.")
        private String to = "";

        @Override
        int work(VerbContext context) throws IOException {
            return copy(context, to);
        }
    }

    @Command(
            name = "dump",
            description = "Write the whole ledger as JSON Lines, each event exactly as it is stored.",
            footer = {"%nExamples:", "  gridledger dump --out ledger.jsonl"})
    static final class DumpVerb extends LedgerVerb {
        @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
        private Path out = Path.of("");

        @Option(names = "--salvage", description = "Write events even if they do not match their stored hashes.")
        private boolean salvage;

        @Override
        int work(VerbContext context) throws IOException {
            AtomicFile.refuseToReplaceLedgerOrKey(out);
            try (Store source = read(context)) {
                TransferResult dumped = LedgerDump.write(source, out, salvage);
                if (salvage) {
                    context.warn("These events were not checked. Restore them, then verify against a checkpoint.");
                }
                return print(context, "Wrote " + out, dumped);
            }
        }
    }

    @Command(
            name = "restore",
            description = "Make a ledger from a dump, or bring an earlier copy up to it. Nothing is ever replaced.",
            footer = {"%nExamples:", "  gridledger restore ledger.jsonl --ledger restored.db"})
    static final class RestoreVerb extends LedgerVerb {
        @Parameters(paramLabel = "DUMP", description = "A file that dump wrote.")
        private Path dump = Path.of("");

        @Override
        int work(VerbContext context) throws IOException {
            try (Store target = Ledgers.store(context.ledgerLocation(), OpenMode.WRITE)) {
                return print(
                        context,
                        "Restored " + target.name(),
                        withCache(context, target, LedgerDump.restore(dump, target)));
            }
        }
    }

    private static int copy(VerbContext context, String location) throws IOException {
        try (Store source = LedgerVerb.read(context);
                Store target = Ledgers.store(location, OpenMode.WRITE)) {
            BadInput.unless(
                    !source.address().equals(target.address()),
                    target.name() + " is the ledger itself. Name another place for the copy.");
            return print(
                    context,
                    "Copied to " + target.name(),
                    withCache(context, target, LedgerCopier.between(source, target)));
        }
    }

    /** A copy makes its own cache from its events, and takes none on trust. */
    private static TransferResult withCache(VerbContext context, Store target, TransferResult moved) {
        context.cacheUpdater(new LedgerEngine(new StoredLedger(target, Clock.systemUTC())))
                .catchUp();
        return moved;
    }

    private static int print(VerbContext context, String title, TransferResult moved) throws IOException {
        context.print(
                moved,
                () -> Document.titled(title)
                        .detail("Size", moved.size())
                        .detail("Events written", moved.added())
                        .detail("Root", moved.root().toString())
                        .build());
        return Verb.DONE;
    }
}
