package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A new ledger for each test to fill with synthetic commands, all on 4 March 2025 unless they give a date. */
final class SyntheticLedger implements BeforeEachCallback, AfterEachCallback {
    private static final Pattern CLOCK = Pattern.compile("(?<=: |\\[|, )(\\d\\d:\\d\\d)");

    private Cli cli;
    private Path folder;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("synthetic-ledger");
        cli = Cli.in(folder);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Uses another store for the rest of the test. */
    void keepAt(String location) {
        cli = new Cli(location, cli.environment());
    }

    /** For the test's own files. It is deleted with the ledger. */
    Path folder() {
        return folder;
    }

    /** Opens an incident on 08:00 to 10:00, the next day. */
    static String open(String incident) {
        return "open-incident, at: 2025-03-05, id: open-" + incident + ", incident: " + incident
                + ", title: Synthetic, from: 08:00, to: 10:00";
    }

    static String state(String incident, String clock, String state) {
        return "declare-state, at: " + clock + ", incident: " + incident + ", state: " + state;
    }

    static String declare(String incident, String first, String last) {
        return "declare-scheduling-error, at: 2025-04-01, by: aemo, incident: " + incident + ", firstInterval: " + first
                + ", lastInterval: " + last;
    }

    static String correct(String target, String replacement) {
        return "correct, at: 2025-06-01, reason: Synthetic, target: " + target + ", replacement: {command: "
                + replacement + "}";
    }

    static String retract(String target) {
        return "retract, at: 2025-06-02, reason: Synthetic, target: " + target;
    }

    static String dated(String command) {
        return CLOCK.matcher(command).replaceAll("2025-03-04 $1");
    }

    Cli cli() {
        return cli;
    }

    /** Imports a log, and gives its warnings. */
    List<String> record(String... commands) {
        JsonNode summary = cli.json(
                "import",
                Logs.write(
                        folder, Stream.of(commands).map(SyntheticLedger::dated).toArray(String[]::new)));
        return summary.at("/files/0/warnings")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    JsonNode ask(Object... line) {
        return cli.json(line);
    }

    String verdict(String incident) {
        return ask("assess", incident).get("verdict").asText();
    }

    int minutesNotSecure(String incident) {
        return ask("security", incident).get("minutesNotSecure").asInt();
    }

    List<String> findings(String incident) {
        return ask("findings", incident).get("findings").findValuesAsText("code");
    }

    /** The positions that part of an answer cites. */
    static List<Integer> cited(JsonNode part) {
        return part.get("evidence")
                .valueStream()
                .map(evidence -> evidence.get("position").asInt())
                .toList();
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    /** The one finding that has a code. */
    JsonNode finding(String incident, String code) {
        List<JsonNode> found = ask("findings", incident)
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("code").asText().equals(code))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    JsonNode interval(String clock) {
        return ask("interval", "2025-03-04 " + clock);
    }
}
