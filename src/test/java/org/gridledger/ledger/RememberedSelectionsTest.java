package org.gridledger.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.ListedEvents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberedSelectionsTest {
    @TempDir
    private Path folder;

    private StoredLedger open() {
        return Ledgers.open(folder.resolve("a.db").toString(), OpenMode.WRITE);
    }

    @Test
    void selectsWhatAPlainSearchSelectsWhoeverWritesMeanwhile() {
        Random random = new Random(20140522);
        try (StoredLedger ledger = open();
                StoredLedger other = open()) {
            for (int round = 0; round < 60; round++) {
                Ledger writer = random.nextBoolean() ? ledger : other;
                long interval = random.nextInt(20);
                long dollars = round;
                switch (random.nextInt(8)) {
                    case 0 -> Facts.publish(writer, Facts.prices(round * 200L, round * 200L + 128), false);
                    case 1, 2, 3 -> writer.write(commit -> commit.append(Facts.price(interval, dollars)));
                    default -> writer.write(commit -> commit.append(Facts.note("a", "synthetic")));
                }
                long size = ledger.size();
                List<Recorded<Event>> all = other.at(size).read(1, size);
                for (int search = 0; search < 200; search++) {
                    int position = (int) (random.nextBoolean() ? size : random.nextLong(size + 1));
                    Tag wanted = search % 10 == 0
                            ? Tag.incident("a")
                            : DispatchEvent.PRICES.between(
                                    Facts.START.plus(random.nextInt(20)).end(),
                                    Facts.START.plus(random.nextInt(20)).end());
                    assertThat(ledger.at(position).select(wanted))
                            .isEqualTo(new ListedEvents(all.subList(0, position), position).select(wanted));
                }
            }
            assertThat(LedgerAudit.verify(ledger.store()).problems()).isEmpty();
        }
    }
}
