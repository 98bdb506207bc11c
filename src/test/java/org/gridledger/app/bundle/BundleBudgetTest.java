package org.gridledger.app.bundle;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.merkle.CheckedProofs;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.History;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleBudgetTest {
    @TempDir
    Path folder;

    @Test
    void refusesFromThePricesAloneAndSaysWhereTheLimitIsPassed() {
        List<String> log = new ArrayList<>();
        for (int day = 10; day < 30; day++) {
            log.add("publish-dispatch, at: 2025-03-%d 08:00, interval: 2025-03-%1$d 08:05, prices: {NSW1: 40}"
                    .formatted(day));
        }
        log.add("open-incident, at: 2025-04-01, incident: a, title: Synthetic, from: 2025-03-10, to: 2025-03-31");
        String file = folder.resolve("budget.db").toString();
        Cli.in(folder).text("import", Logs.write(folder, log.toArray(String[]::new)), "--ledger", file);

        try (StoredLedger ledger = Ledgers.open(file, OpenMode.READ)) {
            IncidentOpened incident =
                    new History(ledger.at(21), null).incident("a").event();
            long needed = 0;
            for (long position = 2; position <= 21; position++) {
                int hashes = new CheckedProofs(ledger.store())
                        .inclusion(position, null)
                        .path()
                        .size();
                needed += ledger.store().row(position).bytes().length + 47L * hashes;
            }
            long exact = needed;

            BundleBudget full = new BundleBudget(ledger.store(), exact, Long.MAX_VALUE);
            full.countPrices(incident, 21);
            full.count(ledger.at(21).get(21).orElseThrow());
            assertThatThrownBy(() -> full.count(ledger.at(21).get(1).orElseThrow()))
                    .hasMessageContaining("the market data that its views read");

            assertThatThrownBy(
                            () -> new BundleBudget(ledger.store(), exact - 1, Long.MAX_VALUE).countPrices(incident, 21))
                    .hasMessageContainingAll("31 Mar 2025", "shorter window");
            assertThatThrownBy(
                            () -> new BundleBudget(ledger.store(), exact / 2, Long.MAX_VALUE).countPrices(incident, 21))
                    .hasMessageContaining("24 Mar 2025");
            assertThatThrownBy(() -> new BundleBudget(ledger.store(), exact, exact).countPrices(incident, 21))
                    .hasMessageContaining("GRIDLEDGER_JAVA_OPTS");
        }
    }
}
