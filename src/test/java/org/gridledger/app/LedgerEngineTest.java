package org.gridledger.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.gridledger.binding.Json;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.Finding;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentsQuery;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.replay.ReplayQuery;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.testing.Mornings;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that span aggregates, on a real ledger. All values are synthetic. */
class LedgerEngineTest {
    private static final String OPEN =
            "{command: open-incident, at: 2025-03-05, incident: i, title: T, from: 2025-03-04 08:00, to: 2025-03-04 10:00}";
    private static final String FLAG =
            "{command: flag-violation, id: flag, at: 2025-03-04 08:10, incident: i, violation: v, kind: actual, element: e}";
    private static final String CLEAR =
            "{command: clear-violation, id: clear, at: 2025-03-04 08:20, incident: i, violation: v}";

    private LedgerEngine engine;

    @BeforeEach
    void open(@TempDir Path folder) {
        engine = new LedgerEngine(Ledgers.open(folder.resolve("test.db").toString(), OpenMode.WRITE));
    }

    @AfterEach
    void close() {
        engine.close();
    }

    @Test
    void aLogMayBeInAnyOrderAndRepeatingItAddsNothing() {
        assertThat(log(CLEAR, FLAG, OPEN, FLAG)).isEqualTo(new CommitResult(3, 1, 3));
        assertThat(log(OPEN, FLAG, CLEAR)).isEqualTo(new CommitResult(0, 3, 3));
        assertThat(minutesNotSecure(Lookback.LATEST)).isEqualTo(10);
    }

    @Test
    void allErrorsAreListedWithTheirLinesAndNothingIsWritten() {
        assertThatThrownBy(() -> log(
                        OPEN,
                        CLEAR.replace("violation: v", "violation: w"),
                        FLAG,
                        "{command: add-note, at: never, incident: i, text: t}",
                        FLAG.replace("incident: i", "incident: j").replace("id: flag, ", "")))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        refused -> assertThat(refused.problems())
                                .extracting(problem -> problem.substring(0, problem.indexOf(' ')))
                                .containsExactly("log.yaml:2:", "log.yaml:4:", "log.yaml:5:"));
        assertThat(engine.ledger().size()).isZero();
    }

    @Test
    void aSlipInTheOpeningIsReportedOnce() {
        assertThatThrownBy(() -> log(OPEN.replace("title", "titel"), FLAG, CLEAR))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        refused ->
                                assertThat(refused.problems()).allMatch(problem -> problem.startsWith("log.yaml:1:")));
    }

    @Test
    void anIdCannotBeReusedForOtherContent() {
        log(OPEN, FLAG);

        assertThatThrownBy(() -> log(CLEAR.replace("id: clear", "id: flag")))
                .hasMessageContaining("already belongs to an entry")
                .hasMessageContaining("log.yaml:2");
    }

    @Test
    void aCorrectionAppliesUnderAnyAsOfButNotAtAnEarlierPosition() {
        log(OPEN, FLAG, CLEAR);
        log(correction("flag", FLAG.replace("08:10", "08:15")));

        assertThat(minutesNotSecure(Lookback.LATEST)).isEqualTo(5);
        assertThat(minutesNotSecure(new Lookback(Mornings.at("09:00"), null))).isEqualTo(5);
        assertThat(minutesNotSecure(new Lookback(null, 3L))).isEqualTo(10);
        assertThat(engine.ask(new TimelineQuery("i"), Lookback.LATEST).entries())
                .extracting(TimelineEntry::position, TimelineEntry::status)
                .contains(
                        tuple(2L, EntryStatus.CORRECTED),
                        tuple(4L, EntryStatus.STANDING),
                        tuple(5L, EntryStatus.STANDING));
    }

    @Test
    void retractingACorrectionRestoresItsTargetAndDropsItsReplacement() {
        log(OPEN, FLAG, CLEAR, correction("flag", FLAG.replace("08:10", "08:05")));
        log("{command: retract, at: 2025-04-02, target: 4, reason: mistaken}");

        assertThat(minutesNotSecure(Lookback.LATEST)).isEqualTo(10);
    }

    @Test
    void aggregatesDoNotSeeARetractedEvent() {
        log(OPEN, FLAG, CLEAR, "{command: retract, at: 2025-04-01, target: clear, reason: too early}");
        log("{command: clear-violation, at: 2025-03-04 08:40, incident: i, violation: v}");

        assertThat(minutesNotSecure(Lookback.LATEST)).isEqualTo(30);
    }

    @Test
    void anIncidentsWindowCanBeCorrected() {
        log(OPEN, FLAG, CLEAR, correction("1", OPEN.replace("10:00", "08:12")));

        assertThat(minutesNotSecure(Lookback.LATEST)).isEqualTo(2);
        assertThat(engine.ask(new IncidentsQuery(), Lookback.LATEST).incidents())
                .hasSize(1);
    }

    @Test
    void anImpossibleReplacementLeavesItsTargetStanding() {
        log(OPEN, FLAG, CLEAR);

        assertThatThrownBy(() -> log(correction("clear", CLEAR.replace("08:20", "08:05"))))
                .hasMessageContaining("replacement: cannot clear v");
        assertThat(engine.ledger().size()).isEqualTo(3);
    }

    @Test
    void aDisputeIsAFindingFromItsOwnTimeUntilItIsRetracted() {
        log(OPEN, FLAG, "{command: dispute, id: d, at: 2025-04-01, target: flag, reason: doubtful}");
        Function<Lookback, List<String>> codes = back -> engine.ask(new FindingsQuery("i"), back).findings().stream()
                .map(Finding::code)
                .toList();

        assertThat(codes.apply(Lookback.LATEST)).contains("disputed");
        assertThat(codes.apply(new Lookback(Mornings.at("12:00"), null))).doesNotContain("disputed");
        log("{command: retract, at: 2025-04-02, target: d, reason: settled}");
        assertThat(codes.apply(Lookback.LATEST)).doesNotContain("disputed");
    }

    @Test
    void aggregatesSeeImportedFacts() {
        Origin file = new Origin("notice.txt", null, "0".repeat(64), 1, null);
        Facts.publish(
                engine.ledger(),
                List.of(new NewEvent(Mornings.triggered("09:00"), Provenance.published(file, null, List.of()))),
                false);

        assertThat(log("{command: confirm-price, at: 2025-03-04 09:04, interval: 2025-03-04 09:00}")
                        .added())
                .isEqualTo(1);
    }

    @Test
    void anAnswerAtAPositionIsTheSameAfterAnyLaterAppends() {
        List<String> lines = new ArrayList<>(List.of(
                FLAG,
                CLEAR,
                correction("2", FLAG.replace("08:10", "08:11")),
                "{command: retract, at: 2025-04-01, target: 3, reason: r}",
                "{command: trigger-mii-review, at: 2025-03-04 08:55, interval: 2025-03-04 09:00}",
                "{command: reject-price, at: 2025-03-04 09:04, interval: 2025-03-04 09:00, input: x}",
                "{command: attest-reviews, at: 2025-03-06, firstInterval: 2025-03-04 08:05, lastInterval: 2025-03-04 10:00}",
                "{command: record-check, at: 2025-03-06, incident: i, check: c, result: followed}"));
        Map<Long, String> answers = new HashMap<>(Map.of(log(OPEN).position(), everyView(1)));
        Random random = new Random(7);
        for (int run = 0; run < 60; run++) {
            try {
                answers.computeIfAbsent(
                        log(lines.get(random.nextInt(lines.size()))).position(), this::everyView);
            } catch (BadInput notYetPossible) {
                assertThat(answers).containsKey(engine.ledger().size());
            }
        }

        assertThat(answers)
                .hasSizeGreaterThan(6)
                .allSatisfy((position, then) -> assertThat(everyView(position)).isEqualTo(then));
    }

    @Test
    void axonStreamsEventsByPositionAndStampsThemWhenRecorded() throws InterruptedException {
        log(OPEN, FLAG, CLEAR);
        Recorded<Event> second = engine.ledger().at(3).get(2).orElseThrow();

        try (var stream =
                engine.eventStore().openStream(new org.axonframework.eventhandling.GlobalSequenceTrackingToken(1))) {
            TrackedEventMessage<?> message = stream.nextAvailable();

            assertThat(message.getPayload()).isEqualTo(second.event());
            assertThat(message.getTimestamp()).isEqualTo(second.recordedAt().toInstant());
            assertThat(stream.nextAvailable().trackingToken().position()).hasValue(3);
        }
    }

    private String everyView(long position) {
        QueryRunner asker = engine.pinned(new Lookback(null, position));
        List<View> views = List.of(
                asker.ask(new ReplayQuery("i")),
                asker.ask(new TimelineQuery("i")),
                asker.ask(new SecurityQuery("i")),
                asker.ask(new ReviewsQuery("i", null, null)),
                asker.ask(new AssessmentQuery("i")),
                asker.ask(new FindingsQuery("i")));
        return new String(Json.bytes(Json.ANSWERS, views), StandardCharsets.UTF_8);
    }

    private int minutesNotSecure(Lookback lookback) {
        return engine.ask(new SecurityQuery("i"), lookback)
                .minutesNotSecure()
                .value()
                .intValueExact();
    }

    private static String correction(String target, String replacement) {
        return "{command: correct, at: 2025-04-01, target: " + target + ", reason: misread, replacement: " + replacement
                + "}";
    }

    private CommitResult log(String... lines) {
        String text = Arrays.stream(lines).map(line -> "- " + line + "\n").collect(Collectors.joining());
        return engine.submit(CommandSubmission.of(
                LogText.entries(text, line -> new Origin("log.yaml", null, "0".repeat(64), line, null))));
    }
}
