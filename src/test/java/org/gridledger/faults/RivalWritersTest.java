package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.faults.WriterProcess.Reply;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.MongoDatabases;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes that want one ledger at the same time. */
class RivalWritersTest {
    private static final int ROUNDS = 8;

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private String newLedger(String store) {
        return store.equals("sqlite") ? folder.resolve("ledger.db").toString() : databases.newLedger();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mongodb"})
    void fourWritersLoseNothingAndEachConflictHasOneWinner(String store) {
        String ledger = newLedger(store);
        List<Step> stored = new ArrayList<>();
        List<WriterProcess> writers =
                Stream.generate(() -> new WriterProcess(folder)).limit(4).toList();
        try {
            for (int round = 0; round < ROUNDS; round++) {
                List<Step> own =
                        writers.stream().map(any -> Step.commands(ledger)).toList();
                atOnce(writers, own).forEach(Reply::assertDone);
                stored.addAll(own);

                String contested = "contested-" + round;
                List<Step> rivals = writers.stream()
                        .map(any -> Step.openIncident(ledger, contested))
                        .toList();
                List<Integer> exits =
                        atOnce(writers, rivals).stream().map(Reply::exit).toList();
                assertThat(exits).containsExactlyInAnyOrder(0, 2, 2, 2);
                stored.add(rivals.get(exits.indexOf(0)));
            }
        } finally {
            writers.forEach(WriterProcess::close);
        }

        Step.assertLedgerHolds(ledger, stored);
        assertThat(stored).allMatch(step -> step.eventsHeld() == step.events());
    }

    private static List<Reply> atOnce(List<WriterProcess> writers, List<Step> steps) {
        List<Integer> numbers = IntStream.range(0, writers.size())
                .mapToObj(i -> writers.get(i).send(steps.get(i).words()))
                .toList();
        return IntStream.range(0, writers.size())
                .mapToObj(i -> writers.get(i).reply(numbers.get(i)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "mongodb"})
    void aLockedLedgerCanBeReadAndIsWrittenOnceItIsFree(String store) {
        String ledger = newLedger(store);
        List<Step> stored = new ArrayList<>(List.of(Step.commands(ledger)));
        stored.get(0).repeat();
        Step blocked = Step.commands(ledger);
        AtomicInteger tries = new AtomicInteger();

        try (WriterProcess writer = new WriterProcess(folder, Duration.ofMillis(200));
                Ledger holder = Ledgers.open(ledger, OpenMode.WRITE)) {
            holder.write(draft -> {
                // On MongoDB a writer holds others back only after it has lost a race.
                if (store.equals("mongodb") && tries.incrementAndGet() == 1) {
                    stored.add(Step.commands(ledger));
                    stored.get(1).repeat();
                } else {
                    writer.ask(blocked).assertFailed("locked by another writer");
                    writer.cli(ledger, "verify").assertDone();
                }
                return draft.append(Facts.price(1, 50));
            });
            stored.add(new Step(ledger, List.of(), "synthetic.csv", 1));
            Step.assertLedgerHolds(ledger, stored);

            writer.ask(blocked).assertDone();
            stored.add(blocked);
        }
        Step.assertLedgerHolds(ledger, stored);
    }
}
