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
 * Records each {@link ScalingLog} at one and ten times a usual size, imports notices for its window, and then asks it
 * every question in the catalogue and exports it. The clock is this thread's CPU time in a warm JVM, so that Java's
 * start does not flatter the ratio. Both sizes get the same number of runs, whatever their ratio, and the least counts.
 */
final class ScalingRows {
    private static final int USUAL_ENTRIES = 300;
    private static final int LIMIT = 12;

    /** Each size goes first once in a run, since the one that follows finds more of the code compiled. */
    private static final int TURNS_A_RUN = 2;

    /** Work that is quicker than this at the usual size counts as taking this long, since its time is mostly noise. */
    private static final double FLOOR_MILLIS = 5;

    private final BenchWorkspace workspace;
    private final ScalingLog log;
    private final int size;
    private final String text;
    private final String table;
    private final String notices;
    private final Map<String, Double> leastMillis = new LinkedHashMap<>();

    private ScalingRows(BenchWorkspace workspace, ScalingLog log, int usualSize, int multiple) {
        this.workspace = workspace;
        this.log = log;
        this.size = usualSize * multiple;
        this.text = log.text(size);
        this.table = log.table(size);
        this.notices = log.notices(usualSize, multiple);
    }

    static void measure(BenchWorkspace workspace) throws Exception {
        int entries = workspace.small() ? USUAL_ENTRIES / 10 : USUAL_ENTRIES;
        // These runs are not counted. Without them the first logs would be timed while the JVM is still compiling.
        for (ScalingLog log : ScalingLog.values()) {
            new ScalingRows(workspace, log, entries, 1).runOnce();
        }
        for (ScalingLog log : ScalingLog.values()) {
            measure(workspace, log, entries);
        }
    }

    private static void measure(BenchWorkspace workspace, ScalingLog log, int entries) throws Exception {
        ScalingRows usual = new ScalingRows(workspace, log, entries, 1);
        ScalingRows tenfold = new ScalingRows(workspace, log, entries, 10);
        for (int run = 0; run < TURNS_A_RUN * workspace.runs(); run++) {
            for (ScalingRows side : run % 2 == 0 ? List.of(usual, tenfold) : List.of(tenfold, usual)) {
                side.runOnce();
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

    private void runOnce() throws Exception {
        String location = workspace.fresh("scaling.db").toString();
        time("record", () -> {
            try (LedgerEngine engine = new LedgerEngine(Ledgers.open(location, OpenMode.WRITE))) {
                return record(engine);
            }
        });
        // The notices are not part of the recording, whose growth they would hide.
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(location, OpenMode.WRITE))) {
            importIfAny(engine, notices);
        }
        for (QueryDefinition<?> question : QueryCatalog.all()) {
            // Each question opens the ledger again, so that it finds nothing that another has cached.
            try (LedgerEngine engine = new LedgerEngine(Ledgers.open(location, OpenMode.READ))) {
                time(question.verb(), () -> ask(engine, question));
            }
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
        importIfAny(engine, table);
        return recorded;
    }

    private static void importIfAny(LedgerEngine engine, String file) {
        if (!file.isEmpty()) {
            ImporterFactory.of(engine)
                    .importStream(
                            "synthetic",
                            new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)),
                            ImportOptions.DEFAULT);
        }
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
        typed.putAll(Map.of("unit", "U", "region", "NSW1"));
        typed.keySet()
                .retainAll(Field.of(question.query()).stream().map(Field::name).toList());
        if (typed.containsKey("incident")) {
            typed.keySet().retainAll(List.of("incident"));
        }
        try {
            var answer = engine.answer(AskedQuery.parse(question.query(), typed, engine));
            return List.of(answer.json(), question.presenter().apply(answer.view()));
        } catch (BadInput refused) {
            // Only some logs hold an episode, none holds a unit, and the NEM's questions refuse an incident in the WEM.
            if (typed.containsKey("episode")
                    || typed.containsKey("unit")
                    || (log == ScalingLog.facilities && typed.containsKey("incident"))) {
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
