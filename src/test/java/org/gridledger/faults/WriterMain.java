package org.gridledger.faults;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.mongo.MongoStore;
import org.gridledger.ledger.sqlite.SqliteStore;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.testing.Cli;
import org.gridledger.text.BadInput;

/**
 * A child that takes requests from standard input, and acknowledges each with a line: an exit code, a tab, a message.
 * {@code cli LEDGER ARGS...} is one run of the command line. {@code submit LEDGER JSON} keeps its ledger open, as the
 * server does. {@code audit LEDGER} does too, and gives its size and problems. Words are separated by tabs. The one argument is how long a submission waits for a lock.
 */
public final class WriterMain {
    private final Map<String, LedgerEngine> engines = new HashMap<>();
    private final Duration lockWait;

    private WriterMain(Duration lockWait) {
        this.lockWait = lockWait;
    }

    public static void main(String[] args) throws IOException {
        WriterMain writer = new WriterMain(Duration.parse(args[0]));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            System.out.println(writer.answer(List.of(line.split("\t", -1))).replace('\n', ' '));
        }
        System.exit(0);
    }

    private String answer(List<String> words) {
        if (words.get(0).equals("cli")) {
            Cli.Run run = new Cli(words.get(1), Map.of())
                    .run(words.subList(2, words.size()).toArray());
            return run.exit() + "\t" + run.err() + run.out();
        }
        try {
            if (words.get(0).equals("audit")) {
                VerificationResult result =
                        LedgerAudit.verify(((StoredLedger) engines.computeIfAbsent(words.get(1), this::open)
                                        .ledger())
                                .store());
                return "0\t" + result.size() + " " + result.problems();
            }
            return "0\t"
                    + engines.computeIfAbsent(words.get(1), this::open)
                            .submit(CommandSubmission.of(LogText.entries(words.get(2))));
        } catch (BadInput e) {
            return "2\t" + e.getMessage();
        } catch (StoreFailure e) {
            return "3\t" + e.getMessage();
        }
    }

    private LedgerEngine open(String ledger) {
        Store store = ledger.startsWith("mongodb")
                ? MongoStore.open(ledger, OpenMode.WRITE, lockWait)
                : SqliteStore.open(ledger, OpenMode.WRITE, lockWait);
        return new LedgerEngine(new StoredLedger(store, Clock.systemUTC()));
    }
}
