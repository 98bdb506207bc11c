package org.gridledger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gridledger.binding.CollectionParser;
import org.gridledger.commands.Command;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.nem.security.SecurityCommand;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.OpenViolations;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Aggregates that are kept through a commit must decide as freshly loaded ones do. */
class KeptAggregatesTest {
    private static final int COMMANDS = 150;
    private static final String ACCEPTED = "accepted";

    @TempDir
    Path folder;

    @Test
    void oneCommitDecidesAsACommitForEachCommandDoes() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            List<String> typed = new ArrayList<>();
            List<String> oneByOne = new ArrayList<>();
            try (StoredLedger ledger =
                            Ledgers.open(folder.resolve(seed + "-apart.db").toString(), OpenMode.WRITE);
                    CommandDispatcher dispatcher = new CommandDispatcher(ledger)) {
                while (typed.size() < COMMANDS) {
                    for (String command : randomCommands(random, ledger.size())) {
                        typed.add(command);
                        oneByOne.add(ledger.write(commit -> decideAndCheck(dispatcher, command, commit)));
                    }
                }
            }
            try (StoredLedger ledger =
                            Ledgers.open(folder.resolve(seed + "-together.db").toString(), OpenMode.WRITE);
                    CommandDispatcher dispatcher = new CommandDispatcher(ledger)) {
                List<String> together = ledger.write(commit -> typed.stream()
                        .map(command -> decide(dispatcher, command, commit))
                        .toList());

                assertThat(together)
                        .as("seed %d", seed)
                        .containsExactlyElementsOf(oneByOne)
                        .contains(ACCEPTED);
            }
        }
    }

    /** The security rules look only at one name's latest entries, which must agree with taking every entry in turn. */
    private static String decideAndCheck(CommandDispatcher dispatcher, String typed, PendingCommit commit) {
        Command command = ParsedCommand.read(CollectionParser.map(typed)).command();
        OpenViolations open = new OpenViolations();
        open.takeAll(
                new History(commit, null)
                        .select(Tag.stream(SecurityEvent.streamOf("a")), SecurityEvent.class).stream()
                                .filter(entry -> !entry.at().isAfter(command.at()))
                                .sorted(Recorded.IN_TIME_ORDER)
                                .toList(),
                Recorded::event,
                stranded -> {});
        String outcome = decide(dispatcher, typed, commit);
        String name = typed.replaceAll(".*: |}", "");
        if (command instanceof SecurityCommand.ClearViolation || command instanceof SecurityCommand.WithdrawPlan) {
            assertThat(outcome.equals(ACCEPTED))
                    .as(typed)
                    .isEqualTo(open.violations().contains(name) || open.plans().contains(name));
        }
        return outcome;
    }

    private static String decide(CommandDispatcher dispatcher, String typed, PendingCommit commit) {
        ParsedCommand parsed = ParsedCommand.read(CollectionParser.map(typed));
        Command command = parsed.command() instanceof AmendmentCommand amendment
                ? amendment.aimedAt(Long.parseLong(amendment.target()))
                : parsed.command();
        try {
            dispatcher.decide(parsed.name(), command, Provenance.NONE, commit);
            return ACCEPTED;
        } catch (BadInput refused) {
            return refused.getMessage();
        }
    }

    /** One command, or a correction and its replacement. */
    private static List<String> randomCommands(Random random, long size) {
        String entry = randomEntry(random);
        if (size == 0 || random.nextInt(4) > 0) {
            return List.of(entry);
        }
        String aimed = ", at: 2025-03-05, reason: Synthetic, target: " + (1 + random.nextLong(size));
        return random.nextBoolean()
                ? List.of("{command: retract" + aimed + "}")
                : List.of("{command: correct" + aimed + ", replacement: " + entry + "}", entry);
    }

    private static String randomEntry(Random random) {
        String violation = "violation: v" + random.nextInt(2);
        String plan = "plan: p" + random.nextInt(2);
        List<String> entries = List.of(
                "flag-violation, kind: actual, element: Line, " + violation,
                "clear-violation, " + violation,
                "agree-plan, " + violation + ", " + plan,
                "withdraw-plan, " + plan,
                "invoke-constraint, firstInterval: 2025-03-04T08:05, set: S" + random.nextInt(2),
                "revoke-constraint, set: S" + random.nextInt(2),
                "report-facility-outage, outage: W, facility: F, kind: forced, from: 2025-03-04T08:00, to: 2025-03-04T09:00, deratingMw: 9, cause: Trip",
                random.nextBoolean()
                        ? "amend-facility-outage, outage: W, deratingMw: 5"
                        : "cancel-facility-outage, outage: W",
                "record-outage, outage: O, equipment: Line, status: "
                        + (random.nextBoolean() ? "started" : "returned"));
        return "{at: 2025-03-04T08:0" + random.nextInt(8) + ", incident: a, command: "
                + entries.get(random.nextInt(entries.size())) + "}";
    }
}
