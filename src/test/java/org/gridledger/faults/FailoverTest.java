package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.gridledger.faults.WriterProcess.Reply;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A three-member replica set that loses members while two processes write. */
@Tag("long")
class FailoverTest {
    private static final int KILLS = 10;

    private final Random random = new Random(20140522);

    private final Map<String, Integer> counts = new TreeMap<>();

    @TempDir
    private Path folder;

    @Test
    void writersOutliveThePrimary() throws IOException {
        try (ReplicaSet set = new ReplicaSet(folder);
                WriterProcess commander = new WriterProcess(folder);
                WriterProcess importer = new WriterProcess(folder)) {
            for (int round = 0; round < KILLS; round++) {
                String ledger = set.newLedger();
                Cli keeper = new Cli(ledger, Cli.in(folder).environment());
                // Every other round the driver does not retry, so that the store has to settle its own commits.
                String route = ledger + "&retryWrites=" + (round % 2 == 0);
                Mongod primary = set.primary();
                AtomicBoolean writing = new AtomicBoolean(true);
                Map<Step, Reply> replies = new ConcurrentHashMap<>();
                CompletableFuture<Void> work = CompletableFuture.allOf(
                        keepAsking(commander, () -> Step.commands(route), writing, replies),
                        keepAsking(importer, () -> Step.importing(route, folder), writing, replies));
                awaitFurtherCommits(replies, work);
                Path checkpoint = Files.writeString(folder.resolve("checkpoint"), keeper.text("checkpoint"));

                KillDrill.pauseUpTo(Duration.ofSeconds(1), random);
                primary.kill();
                awaitFurtherCommits(replies, work);
                writing.set(false);
                work.join();

                judge(ledger, replies);
                keeper.text("verify", "--checkpoint", checkpoint);
                primary.start();
                set.awaitHealth();
            }
        }
        System.out.println("The primary of a replica set, " + KILLS + " kills: " + counts);
    }

    private static CompletableFuture<Void> keepAsking(
            WriterProcess writer, Supplier<Step> steps, AtomicBoolean writing, Map<Step, Reply> replies) {
        return CompletableFuture.runAsync(
                () -> {
                    while (writing.get()) {
                        Step step = steps.get();
                        replies.put(step, writer.ask(step));
                    }
                },
                task -> new Thread(task).start());
    }

    /** Each writer may have an acknowledgement on its way, so it takes three to show that the set is accepting more. */
    private static void awaitFurtherCommits(Map<Step, Reply> replies, CompletableFuture<Void> work) {
        LongSupplier done = () ->
                replies.values().stream().filter(reply -> reply.exit() == 0).count();
        long before = done.getAsLong();
        await().atMost(Child.PATIENCE).until(() -> work.isDone() || done.getAsLong() >= before + 3);
    }

    private void judge(String ledger, Map<Step, Reply> replies) {
        List<Step> stored = new ArrayList<>();

        replies.forEach((step, reply) -> {
            String outcome = "acknowledged";
            int held = step.eventsHeld();
            if (reply.exit() == 0) {
                assertThat(held).as("events of acknowledged " + step).isEqualTo(step.events());
            } else {
                reply.assertFailed("again");
                assertThat(held).as("events of failed " + step).isIn(0, step.events());
                outcome = held == 0 ? "failed and absent" : "failed and whole";
                System.out.println(reply.message());
            }
            if (held > 0) {
                stored.add(step);
            }
            counts.merge(outcome, 1, Integer::sum);
        });
        Step.assertLedgerHolds(ledger, stored);
        replies.keySet().stream().filter(step -> replies.get(step).exit() != 0).forEach(Step::repeat);
        Step.assertLedgerHolds(ledger, List.copyOf(replies.keySet()));
    }

    /** The wait for an answer outlasts the test's patience, so a writer that waited for the old primary would fail it. */
    @ParameterizedTest
    @ValueSource(strings = {"frozen", "partitioned"})
    void writersFollowTheNewPrimaryWhileTheOldOneIsStillConnected(String fault) throws IOException {
        try (ReplicaSet set = new ReplicaSet(folder, fault.equals("partitioned"));
                WriterProcess commander = new WriterProcess(folder);
                WriterProcess importer = new WriterProcess(folder)) {
            String ledger = set.newLedger();
            String route = ledger + "&socketTimeoutMS=" + 2 * Child.PATIENCE.toMillis();
            Cli keeper = new Cli(ledger, Cli.in(folder).environment());
            Mongod primary = set.primary();
            AtomicBoolean writing = new AtomicBoolean(true);
            Map<Step, Reply> replies = new ConcurrentHashMap<>();
            CompletableFuture<Void> work = CompletableFuture.allOf(
                    keepAsking(commander, () -> Step.commands(route), writing, replies),
                    keepAsking(importer, () -> Step.importing(route, folder), writing, replies));
            awaitFurtherCommits(replies, work);
            Path checkpoint = Files.writeString(folder.resolve("checkpoint"), keeper.text("checkpoint"));

            if (fault.equals("frozen")) {
                primary.freeze();
            } else {
                set.isolate(primary);
            }
            awaitFurtherCommits(replies, work);

            writing.set(false);
            assertThat(work).succeedsWithin(Child.PATIENCE);
            if (fault.equals("frozen")) {
                primary.thaw();
            } else {
                assertThat(set.primary()).isNotSameAs(primary);
                set.heal();
            }
            set.awaitHealth();

            judge(ledger, replies);
            keeper.text("verify", "--checkpoint", checkpoint);
            System.out.println("A " + fault + " primary: " + counts);
        }
    }

    @Test
    void nothingIsAcknowledgedWithoutAMajority() {
        try (ReplicaSet set = new ReplicaSet(folder)) {
            String ledger = set.newLedger();
            Step first = Step.record(ledger);
            Step second = Step.record(ledger);
            first.repeat();
            List<Mongod> secondaries = set.secondaries();

            secondaries.forEach(Mongod::kill);
            second.via(ledger + "&w=1&journal=false").attempt().assertFailed("again");

            secondaries.forEach(Mongod::start);
            set.awaitHealth();
            Step.assertLedgerHolds(ledger, List.of(first));
            second.repeat();
            Step.assertLedgerHolds(ledger, List.of(first, second));
        }
    }
}
