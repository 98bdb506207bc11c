package org.gridledger.bench;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.bundle.BundleExport;
import org.gridledger.binding.Field;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.View;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.BadInput;

/**
 * Records each {@link ScalingLog} at one and ten times a usual size, and then asks it every question in the catalogue
 * and exports it. The clock is this thread's CPU time in a warm JVM, so that Java's start does not flatter the ratio.
 */
final class ScalingRows {
    private static final int USUAL_ENTRIES = 300;
    private static final int LIMIT = 12;

    /** Work that passes the limit is run this many more times at both sizes, however the ratio moves meanwhile. */
    private static final int FURTHER_RUNS = 12;

    /** Work that is quicker than this at the usual size counts as taking this long, since its time is mostly noise. */
    private static final double FLOOR_MILLIS = 5;

    private final BenchWorkspace workspace;
    private final ScalingLog log;
    private final int size;
    private final String text;
    private final byte[] table;
    private final Map<String, Double> leastMillis = new LinkedHashMap<>();

    private ScalingRows(BenchWorkspace workspace, ScalingLog log, int size) {
        this.workspace = workspace;
        this.log = log;
        this.size = size;
        this.text = log.text(size);
        this.table = log.table(size).getBytes(StandardCharsets.UTF_8);
    }

    static void measure(BenchWorkspace workspace) throws Exception {
        for (ScalingLog log : ScalingLog.values()) {
            measure(workspace, log, workspace.small() ? USUAL_ENTRIES / 10 : USUAL_ENTRIES);
        }
    }

    static void measure(BenchWorkspace workspace, ScalingLog log, int entries) throws Exception {
        ScalingRows usual = new ScalingRows(workspace, log, entries);
        ScalingRows tenfold = new ScalingRows(workspace, log, 10 * entries);
        for (int run = 0; run < workspace.runs(); run++) {
            tenfold.runOnce(any -> true);
            usual.runOnce(any -> true);
        }
        // In so few runs the larger size is still paying for the compiler, and the smaller, which follows it, is not.
        Map<String, Double> atFirst = tenfold.ratiosTo(usual);
        for (String work : atFirst.keySet()) {
            for (int run = 0; atFirst.get(work) > LIMIT && run < FURTHER_RUNS; run++) {
                tenfold.runOnce(work::equals);
                usual.runOnce(work::equals);
            }
        }
        Map<String, Double> ratios = tenfold.ratiosTo(usual);
        List<String> worstFirst = ratios.keySet().stream()
                .sorted(Comparator.comparing(work -> -ratios.get(work)))
                .toList();
        for (String work : worstFirst) {
            if (work.equals(worstFirst.get(0)) || work.equals("record") || ratios.get(work) > LIMIT) {
                BenchResults.atMost(
                        "%s: %s, %.0f ms against %.0f"
                                .formatted(log, work, tenfold.leastMillis.get(work), usual.leastMillis.get(work)),
                        ratios.get(work),
                        LIMIT,
                        10);
            }
        }
    }

    private Map<String, Double> ratiosTo(ScalingRows usual) {
        Map<String, Double> ratios = new HashMap<>();
        leastMillis.forEach(
                (work, millis) -> ratios.put(work, millis / Math.max(FLOOR_MILLIS, usual.leastMillis.get(work))));
        return ratios;
    }

    /** Work other than recording uses the ledger of an earlier run, if there is one. */
    private void runOnce(Predicate<String> wanted) throws Exception {
        String name = "scaling-" + size + ".db";
        String location = (wanted.test("record")
                        ? workspace.fresh(name)
                        : workspace.folder().resolve(name))
                .toString();
        if (wanted.test("record")) {

            time("record", () -> {
                try (LedgerEngine engine = new LedgerEngine(Ledgers.open(location, OpenMode.WRITE))) {
                    return record(engine);
                }
            });
        }
        for (QueryDefinition<?> question : QueryCatalog.all()) {
            if (!wanted.test(question.verb())) {
                continue;
            }
            // Each question opens the ledger again, so that it finds nothing that another has cached.
            try (LedgerEngine engine = new LedgerEngine(Ledgers.open(location, OpenMode.READ))) {
                time(question.verb(), () -> ask(engine, question));
            }
        }
        if (!wanted.test("export")) {
            return;
        }
        BenchWorkspace.delete(workspace.folder().resolve("scaling-key"));
        CheckpointSigner signer =
                new CheckpointSigner(new KeyFile(workspace.folder().resolve("scaling-key/key")));
        try (StoredLedger ledger = Ledgers.open(location, OpenMode.READ)) {
            time(
                    "export",
                    () -> new BundleExport(ledger, signer, "bench")
                            .write("I", ledger.size(), OutputStream.nullOutputStream()));
        }
    }

    private Object record(LedgerEngine engine) {
        Object recorded = engine.submit(CommandSubmission.of(LogText.entries(text)));
        return table.length == 0
                ? recorded
                : ImporterFactory.of(engine)
                        .importStream("synthetic.csv", new ByteArrayInputStream(table), ImportOptions.DEFAULT);
    }

    private <V extends View> Object ask(LedgerEngine engine, QueryDefinition<V> question) {
        Map<String, String> typed = new HashMap<>(Map.of(
                "incident",
                "I",
                "claim",
                "C",
                "equation",
                "E",
                "facility",
                "F",
                "outage",
                "W",
                "interval",
                log.end(size),
                "from",
                log.start(),
                "to",
                log.end(size),
                "targets",
                "U=1",
                "episode",
                "20220301-0005-nsw1-spike"));
        typed.keySet()
                .retainAll(Field.of(question.query()).stream().map(Field::name).toList());
        if (typed.containsKey("incident")) {
            typed.keySet().retainAll(List.of("incident"));
        }
        try {
            var answer = engine.answer(AskedQuery.parse(question.query(), typed, engine));
            return List.of(answer.json(), question.presenter().apply(answer.view()));
        } catch (BadInput refused) {
            // Only some logs hold an episode, and the NEM's questions refuse an incident in the WEM.
            if (typed.containsKey("episode") || (log == ScalingLog.facilities && typed.containsKey("incident"))) {
                return refused;
            }
            throw refused.at(log + ", " + question.verb());
        }
    }

    private void time(String work, Callable<?> action) throws Exception {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        action.call();
        leastMillis.merge(
                work, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6, Math::min);
    }
}
