package org.gridledger.bench;

import java.nio.file.Path;
import java.time.LocalDateTime;
import org.gridledger.bench.BenchWorkspace.NamedSide;

/** The page of a long incident, beside the same page from the released version. */
final class IncidentRows {
    private static final int MONTHS = 8;

    private IncidentRows() {}

    static void measure(BenchWorkspace workspace) throws Exception {
        Installation released = ReleasedVersion.install(workspace.releasedJar());
        Path ledger = ledger(workspace, Installation.CHECKOUT, "long-incident.db");
        Path releasedLedger = ledger(workspace, released, "long-incident-released.db");
        SyntheticNotices.requireRead(ledger, workspace.months(MONTHS).end());
        double[] seconds = workspace.compare(
                workspace.runs(),
                "s",
                new NamedSide(
                        "An eight-month incident's page, with its findings", () -> page(Installation.CHECKOUT, ledger)),
                new NamedSide("The same, from commit " + ReleasedVersion.COMMIT, () -> page(released, releasedLedger)));
        BenchResults.atMost("time, against the released commit's", seconds[0] / seconds[1], 1, 0.25);
    }

    /** Each version imports the same files for itself, so that it has the stored caches that it would make. */
    private static Path ledger(BenchWorkspace workspace, Installation version, String name) throws Exception {
        IntervalDays days = workspace.months(MONTHS);
        LocalDateTime end = days.end();
        return workspace.kept(name, file -> {
            version.on(
                            file,
                            "import",
                            workspace.kept("steady.csv", csv -> SteadyMonths.write(csv, days)),
                            SyntheticNotices.folder(workspace, days.start(), end))
                    .run();
            version.on(file, "record", "open-incident", "--incident=long", "--title=Synthetic")
                    .and("--at", end.plusMinutes(5), "--from", days.start(), "--to", end)
                    .run();
        });
    }

    /** Starts a server, and asks for what a browser would: the page, its verdict, and then its findings and analysis. */
    private static double page(Installation version, Path ledger) throws Exception {
        try (BenchServer server = new BenchServer(version, ledger, "")) {
            long start = System.nanoTime();
            server.text("/incidents/long");
            server.text("/incidents/long?detail=verdict");
            String whole = server.text("/incidents/long?detail=all");
            double seconds = (System.nanoTime() - start) / 1e9;
            // The two versions word the page differently, so it can only be checked for being whole.
            BenchResults.requireSame(
                    "Looking for a finished page", true, whole.contains("Findings") && !whole.contains("data-pending"));
            return seconds;
        }
    }
}
