package org.gridledger.app.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.SyntheticNotices.actualLor;
import static org.gridledger.testing.SyntheticNotices.notice;

import java.nio.file.Path;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a year of synthetic notices, a write makes again only the results of the months that it bears on. */
class NoticeUpdatesTest {
    @TempDir
    private Path folder;

    private StoredLedger ledger;

    @BeforeEach
    void aNoticeEveryMonth() {
        ledger = Ledgers.open(folder.resolve("a.db").toString(), OpenMode.WRITE);
        for (int month = 1; month <= 12; month++) {
            SyntheticMarket.publish(
                    ledger, actualLor(100_000 + 1000 * month, YearMonth.of(2023, month) + "-15 10:00", 2, "0955 hrs"));
        }
        record("open-incident, incident: a, title: Synthetic, from: 2023-03-15 09:00, to: 2023-03-15 12:00");
        SyntheticMarket.update(ledger);
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    private void record(String command) {
        new LedgerEngine(ledger)
                .submit(CommandSubmission.of(LogText.entries("{at: 2023-12-20 10:00, command: " + command + "}")));
    }

    /** The months of 2023 whose file of a kind a write changes. */
    private List<Integer> rewritten(String kind, Runnable write) {
        Set<String> before = ledger.store().cache().names();
        write.run();
        SyntheticMarket.update(new StoredLedger(ledger.store(), Clock.systemUTC()));
        assertThat(CacheAudit.verify(new StoredLedger(ledger.store(), Clock.systemUTC()), null, null)
                        .problems())
                .isEmpty();
        return ledger.store().cache().names().stream()
                .filter(name -> name.startsWith(kind + "-2023-") && !before.contains(name))
                .map(name -> Integer.valueOf(name.substring(kind.length() + 6, kind.length() + 8)))
                .sorted()
                .toList();
    }

    @Test
    void aNoteChangesNone() {
        assertThat(rewritten("lookups", () -> record("add-note, incident: a, text: Synthetic")))
                .isEmpty();
    }

    @Test
    void aNoticeChangesItsOwnReadingsAndTheLookupsWithinTwoWeeks() {
        assertThat(rewritten(
                        "readings",
                        () -> SyntheticMarket.publish(ledger, actualLor(900_001, "2023-07-05 10:00", 1, "0955 hrs"))))
                .containsExactly(7);
        assertThat(rewritten(
                        "lookups",
                        () -> SyntheticMarket.publish(ledger, actualLor(900_002, "2023-07-06 10:00", 1, "0955 hrs"))))
                .containsExactly(6, 7);
    }

    @Test
    void aRetractionChangesTheLookupsThatReadItsTarget() {
        assertThat(rewritten("lookups", () -> record("retract, reason: Synthetic, target: 5")))
                .containsExactly(5);
    }

    @Test
    void aLateDeclarationChangesTheMonthThatItNamesAndItsOwn() {
        String text =
                "AEMO declares a scheduling error under NER 3.8.24 from trading interval 0805 hrs 10/02/2023 to trading interval 0900 hrs 10/02/2023.";

        assertThat(rewritten(
                        "lookups",
                        () -> SyntheticMarket.publish(
                                ledger, notice(900_003, "2023-10-16 10:00", "Declaration of scheduling error", text))))
                .containsExactly(2, 10);
    }

    @Test
    void anUnreadCorrectionChangesNothingBeforeWhatItCites() {
        assertThat(rewritten(
                        "lookups",
                        () -> SyntheticMarket.publish(
                                ledger,
                                notice(
                                        900_004,
                                        "2023-11-16 10:00",
                                        "Correction",
                                        "Market Notice 109000 wants a second look."))))
                .contains(9, 11)
                .allMatch(month -> month >= 8);
    }
}
