package org.gridledger.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.bench.BenchWorkspace.NamedSide;

/** Times the home page of a year of {@link SpikyYears}: as a new server's first request, and then after each of some imports. */
final class HomePageLoads {
    private static final int IMPORTS_A_RUN = 3;

    private final BenchWorkspace workspace;
    private final Path ledger;
    private final List<Double> millisAfterImport = new ArrayList<>();
    private int nextInterval;

    /** Works on a copy, since the imports would change a ledger that other rows use. */
    private HomePageLoads(BenchWorkspace workspace, Path original, String name) throws Exception {
        this.workspace = workspace;
        this.ledger = LedgerFiles.copy(original, workspace.fresh(name));
        this.nextInterval = workspace.years(1).intervals();
    }

    static void compare(BenchWorkspace workspace, Path withNotices, Path withNone) throws Exception {
        HomePageLoads with = new HomePageLoads(workspace, withNotices, "home-notices.db");
        HomePageLoads without = new HomePageLoads(workspace, withNone, "home-none.db");
        double[] first = workspace.compare(
                workspace.runs(),
                "ms",
                new NamedSide("The home page at first load, with notices", with::runOnce),
                new NamedSide("The same, with none", without::runOnce));
        BenchResults.atMost("time for the first load, against none", first[0] / first[1], 3, 1.2);
        double later = BenchResults.median(
                "The home page after a five-minute import, with notices", with.millisAfterImport, "ms");
        double laterWithout = BenchResults.median("The same, with none", without.millisAfterImport, "ms");
        BenchResults.atMost("time after an import, against none", later / laterWithout, 3, 1.2);
    }

    /** Gives the time of the first load. The imports are another process's, and are not timed. */
    private double runOnce() throws Exception {
        try (BenchServer server = new BenchServer(Installation.CHECKOUT, ledger, "")) {
            double first = load(server);
            for (int i = 0; i < IMPORTS_A_RUN; i++) {
                Path prices = SpikyYears.write(workspace.fresh("five-minutes.csv"), nextInterval++, 1);
                int added = ImportRows.importing(ledger, prices)
                        .and("--format=json")
                        .run()
                        .json()
                        .findValue("added")
                        .asInt();
                BenchResults.requireSame("Asking whether the import added events", true, added > 0);
                millisAfterImport.add(load(server));
            }
            return first;
        }
    }

    /** A page whose episodes could not be worked out is still served, so it is checked for a link to one. */
    private static double load(BenchServer server) throws Exception {
        long start = System.nanoTime();
        String page = server.text("/");
        double millis = (System.nanoTime() - start) / 1e6;
        BenchResults.requireSame("Looking for episodes on the home page", true, page.contains("href=\"/episodes/"));
        return millis;
    }
}
