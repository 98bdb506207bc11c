package org.gridledger.ledger.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.sqlite.RawSql;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerDumpTest {
    @TempDir
    private Path folder;

    private Path dump;
    private Hash root;

    private <T> T with(String name, Function<StoredLedger, T> work) {
        try (StoredLedger ledger = Ledgers.open(folder.resolve(name).toString(), OpenMode.WRITE, Facts.NOON)) {
            return work.apply(ledger);
        }
    }

    private TransferResult restore(String name) {
        return with(name, ledger -> LedgerDump.restore(dump, ledger.store()));
    }

    @BeforeEach
    void dumpThreeEvents() {
        dump = folder.resolve("dump.jsonl");
        with("source.db", ledger -> Facts.publish(ledger, Facts.prices(1, 3), false));
        root = with("source.db", ledger -> LedgerDump.write(ledger.store(), dump, false))
                .root();
    }

    @Test
    void lineEndsAndAByteOrderMarkChangeNothing() throws IOException {
        Files.writeString(
                dump,
                "\ufeff" + Files.readString(dump).replace("\n", " \r\n\r\n").stripTrailing());

        assertThat(restore("new.db")).isEqualTo(new TransferResult(3, root, 3, 3));
    }

    @Test
    void aChangedDumpIsRefusedAndLeavesNoLedger() throws IOException {
        Files.writeString(
                dump, Files.readString(dump).replace("\"rrp\":52", "\"rrp\":25").replace("\n", "\r\n"));

        assertThatThrownBy(() -> restore("new.db"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("dump.jsonl:4: the events above");
        assertThat(folder.resolve("new.db")).doesNotExist();
    }

    @Test
    void aDumpThatIsCutAnywhereIsRefused() throws IOException {
        List<String> lines = Files.readAllLines(dump);
        String whole = String.join("\n", lines);

        for (int length : List.of(0, 40, lines.get(0).length() + 1, whole.lastIndexOf('\n'), whole.length() - 1)) {
            Files.writeString(dump, whole.substring(0, length));
            assertThatThrownBy(() -> restore("new.db")).isInstanceOf(BadInput.class);
        }
    }

    @Test
    void restoringAddsOnlyWhatALedgerLacksAndNeverReplaces() {
        with("start.db", ledger -> Facts.publish(ledger, Facts.prices(1, 2), false));
        with("other.db", ledger -> Facts.publish(ledger, Facts.prices(2, 3), false));
        with("longer.db", ledger -> Facts.publish(ledger, Facts.prices(1, 4), false));

        assertThat(restore("start.db").added()).isEqualTo(1);
        assertThat(restore("start.db").added()).isZero();
        assertThatThrownBy(() -> restore("other.db")).hasMessageContaining("nothing is ever replaced");
        assertThatThrownBy(() -> restore("longer.db")).hasMessageContaining("nothing is ever replaced");
    }

    @Test
    void soundEventsCanBeSalvagedFromDamagedHashes() {
        RawSql.run(folder.resolve("source.db").toString(), "UPDATE events SET hashes = x''");

        with("source.db", ledger -> LedgerDump.write(ledger.store(), folder.resolve("salvaged.jsonl"), true));

        assertThat(folder.resolve("salvaged.jsonl")).hasSameBinaryContentAs(dump);
    }
}
