package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.correct;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The times of a WEM incident. */
class WemClockTest {
    private static final String OUTAGE =
            "report-facility-outage, at: 09:00, incident: w, outage: o, facility: G1, kind: forced, from: 09:00, to: 10:00, cause: Trip, deratingMw: 5";
    private static final String NOTE = "add-note, id: note, at: 10:30, incident: w, text: Synthetic";

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    private List<String> timesOf(String type, Object... options) {
        return ledger.ask(Stream.concat(Stream.of("timeline", "w"), Stream.of(options))
                        .toArray())
                .get("entries")
                .valueStream()
                .filter(entry -> entry.get("type").asText().equals(type))
                .map(entry -> entry.get("at").asText())
                .toList();
    }

    @Test
    void withAClockEveryBareTimeIsAwst() {
        assertThat(ledger.record(NOTE, OUTAGE, open("w") + ", clock: wem")).isEmpty();
        assertThat(ledger.record("correct, at: 11:00, target: note, reason: Late, replacement: {command: "
                        + NOTE.replace("10:30", "10:45") + "}"))
                .isEmpty();

        assertThat(timesOf("note-added")).containsExactly("2025-03-04T10:30:00+08:00", "2025-03-04T10:45:00+08:00");
        assertThat(timesOf("event-corrected")).containsExactly("2025-03-04T11:00:00+08:00");
        assertThat(timesOf("facility-outage-reported", "--as-of", "2025-03-04 10:00"))
                .hasSize(1);
        assertThat(ledger.ask("incidents").at("/incidents/0/market").asText()).isEqualTo("wem");
    }

    @Test
    void withoutOneTheReleasedReadingStaysAndIsWarnedOf() {
        assertThat(ledger.record(
                        open("w") + ", market: wem",
                        OUTAGE,
                        NOTE,
                        NOTE.replace("id: note, at: 10:30", "at: 10:40 AWST")))
                .singleElement()
                .asString()
                .contains("log.yaml:3", "10:30 was read as NEM time", "08:30 AWST");

        assertThat(timesOf("note-added")).contains("2025-03-04T10:30:00+10:00");
        assertThat(timesOf("facility-outage-reported", "--as-of", "2025-03-04 10:00"))
                .isEmpty();
        assertThat(ledger.cli()
                        .run("timeline", "w", "--as-of", "2025-03-04 10:00")
                        .err())
                .contains("10:00 was read as NEM time", "08:00 AWST");
        assertThat(ledger.ask("timeline", "w", "--as-of", "2025-03-04 10:00").get("warnings"))
                .hasSize(1);
        assertThat(ledger.cli()
                        .run("timeline", "w", "--as-of", "2025-03-04 10:00 AWST")
                        .err())
                .isEmpty();
    }

    @Test
    void withoutAClockTimesNeedOnlyBeInOrderAsTheyAreRead() {
        // 10:00 NEM time is 08:00 AWST, an hour before the end.
        assertThat(
                        ledger.record(
                                open("w") + ", market: wem",
                                "declare-state, at: 2025-04, incident: w, state: secure, from: 2025-03-04 10:00, to: 2025-03-04 09:00 AWST"))
                .singleElement()
                .asString()
                .contains("was read as NEM time");

        assertThat(timesOf("state-declared")).hasSize(1);
    }

    @Test
    void aLogThatWasRecordedBeforeTheClockWasSetIsStillARepeat() {
        ledger.record(open("w") + ", market: wem", NOTE.replace("id: note, ", ""));
        ledger.record(correct("open-w", open("w") + ", clock: wem"));

        ledger.record(NOTE.replace("id: note, ", ""));

        assertThat(timesOf("note-added")).hasSize(1);
    }

    @Test
    void theNemsRuleDoesNotApplyAndItsFactsStayOut() {
        ledger.record(
                open("w") + ", clock: wem",
                open("n").replace("to: 10:00", "to: 14:00"),
                declare("n", "10:05", "12:00"),
                state("n", "08:00", "not-secure"));

        assertThat(ledger.ask("assess", "w").get("ruleApplies").asBoolean()).isFalse();
        assertThat(ledger.verdict("w")).isEqualTo("undetermined");
        assertThat(ledger.cli().text("assess", "w")).containsIgnoringWhitespaces("does not apply");
        assertThat(ledger.minutesNotSecure("w")).isZero();
    }

    @Test
    void anExemptFacilityHasNoScheduleWhileItIsExempt() {
        String plan = "record-resource-plan, at: 07:00, facility: G1, plannedMwh: 10, interval: ";
        ledger.record(
                "register-facility, at: 2025-01-01, facility: G1, type: scheduled, maxSentOutMw: 100",
                plan + "09:00",
                plan + "09:30",
                plan + "10:00",
                "exempt-facility, at: 07:00, facility: G1, ground: clause-4-25-10, from: 09:30, to: 10:00");

        JsonNode schedule =
                ledger.ask("dispatch-schedule", "G1", "--from", "2025-03-04 09:00", "--to", "2025-03-04 10:30");

        assertThat(schedule.get("intervals").findValuesAsText("interval"))
                .containsExactly("2025-03-04T09:00:00+08:00", "2025-03-04T10:00:00+08:00");
        assertThat(schedule.get("exemptIntervals").asInt()).isEqualTo(1);
        assertThat(schedule.get("otherIntervals").asInt()).isZero();
        assertThat(schedule.get("exemptions")).hasSize(1);
    }
}
