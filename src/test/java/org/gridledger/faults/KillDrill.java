package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.text.Text;

/** Kills something at a random moment in a writer's work, again and again, and checks the ledger each time. */
final class KillDrill {
    enum Work {
        COMMANDS,
        IMPORTS,
        /** Imports of rows that are stored as blocks. */
        BLOCKS,
        /** Each import makes a ledger, which is when a store creates its file or its index. */
        FIRST_IMPORTS
    }

    private static final int KILLS_PER_LEDGER = 6;
    private static final int QUEUED_COMMANDS = 100;

    private final Path folder;
    private final Supplier<String> newLedger;
    private final Consumer<WriterProcess> kill;
    private final Random random = new Random(20140522);
    private final Map<String, List<Step>> stored = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();

    /** @param kill leaves the writer dead, and the store ready to be read */
    KillDrill(Path folder, Supplier<String> newLedger, Consumer<WriterProcess> kill) {
        this.folder = folder;
        this.newLedger = newLedger;
        this.kill = kill;
    }

    /** Takes each kind of work in turn, and prints where the kills fell. */
    void run(String title, int kills, Work... kinds) {
        String ledger = null;
        for (int round = 0; round < kills; round++) {
            ledger = round % KILLS_PER_LEDGER == 0 ? newLedger.get() : ledger;
            killDuring(kinds[round % kinds.length], ledger);
        }
        System.out.println(title + ", " + Text.count(kills, "kill") + ": " + counts);
    }

    private void killDuring(Work work, String ledger) {
        List<Step> steps = Stream.generate(() -> switch (work) {
                    case COMMANDS -> Step.commands(ledger);
                    case IMPORTS -> Step.importing(ledger, folder);
                    case BLOCKS -> Step.importingBlocks(ledger, folder);
                    case FIRST_IMPORTS -> Step.importing(newLedger.get(), folder);
                })
                .limit(work == Work.COMMANDS ? QUEUED_COMMANDS : 5)
                .toList();
        int acknowledged = 0;
        try (WriterProcess writer = new WriterProcess(folder)) {
            steps.forEach(step -> writer.send(step.words()));
            writer.reply(0).assertDone();
            // The second step shows how long one takes here, so the kill falls anywhere in those that follow.
            long start = System.nanoTime();
            writer.reply(1).assertDone();
            long span = (System.nanoTime() - start) * (work == Work.COMMANDS ? 4 : 1);
            pauseUpTo(Duration.ofNanos(span), random);
            kill.accept(writer);
            while (acknowledged < writer.replies() && writer.reply(acknowledged).exit() == 0) {
                acknowledged++;
            }
        }
        judge(
                work,
                steps.subList(0, acknowledged),
                steps.stream().skip(acknowledged).findFirst());
    }

    /** Picks the moment of a kill. Nothing is waited for. */
    static void pauseUpTo(Duration span, Random random) {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, random.nextLong(span.toNanos() + 1), TimeUnit.NANOSECONDS)
                .join();
    }

    private void judge(Work work, List<Step> acknowledged, Optional<Step> interrupted) {
        for (Step step : acknowledged) {
            assertThat(step.eventsHeld()).as("events of acknowledged " + step).isEqualTo(step.events());
            storedIn(step.ledger()).add(step);
        }
        counts.merge("acknowledged commits", acknowledged.size(), Integer::sum);
        String outcome = interrupted.map(this::judgeAndRepeat).orElse("already finished");
        counts.merge(Text.plain(work) + " " + outcome, 1, Integer::sum);
        Step last = acknowledged.get(acknowledged.size() - 1);
        last.repeat();
        Step.assertLedgerHolds(last.ledger(), storedIn(last.ledger()));
    }

    private String judgeAndRepeat(Step step) {
        List<Step> before = storedIn(step.ledger());
        int held = step.eventsHeld();
        assertThat(held).as("events of interrupted " + step).isIn(0, step.events());
        if (held > 0) {
            before.add(step);
        }
        if (!before.isEmpty()) {
            Step.assertLedgerHolds(step.ledger(), before);
        }
        step.repeat();
        if (held == 0) {
            before.add(step);
        }
        assertThat(step.eventsHeld()).as("events of repeated " + step).isEqualTo(step.events());
        Step.assertLedgerHolds(step.ledger(), before);
        return held == 0 ? "absent" : "whole";
    }

    private List<Step> storedIn(String ledger) {
        return stored.computeIfAbsent(ledger, none -> new ArrayList<>());
    }
}
