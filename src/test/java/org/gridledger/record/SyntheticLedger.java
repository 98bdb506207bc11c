package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;

/** A ledger that a test fills with synthetic commands, all on 4 March 2025 unless they give a date. */
final class SyntheticLedger {
    private static final Pattern CLOCK = Pattern.compile("(?<=: |\\[|, )(\\d\\d:\\d\\d)");

    private final Cli cli;
    private final Path folder;

    SyntheticLedger(Cli cli, Path folder) {
        this.cli = cli;
        this.folder = folder;
    }

    static SyntheticLedger in(Path folder) {
        return new SyntheticLedger(Cli.in(folder), folder);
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
