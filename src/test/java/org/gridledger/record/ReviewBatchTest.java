package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.open;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 30 minutes belong to a batch: a flagged interval and up to five that follow it (SO_OP_3705, 16.2 and 16.3). */
class ReviewBatchTest {
    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    /** Flags intervals from 08:05 on, each as it starts. */
    private void flag(int intervals) {
        ledger.record(IntStream.range(0, intervals)
                .mapToObj(i -> "trigger-mii-review, at: " + LocalTime.of(8, 0).plusMinutes(5L * i) + ", interval: "
                        + LocalTime.of(8, 5).plusMinutes(5L * i))
                .toArray(String[]::new));
    }

    private String deadline(String clock) {
        return ledger.interval(clock).get("deadline").asText().substring(11, 16);
    }

    @Test
    void aLongRunIsBatchesLaidEndToEnd() {
        flag(14);

        assertThat(Stream.of("08:05", "08:30", "08:35", "09:00", "09:05", "09:10")
                        .map(this::deadline))
                .containsExactly("08:30", "08:30", "09:00", "09:00", "09:30", "09:30");
        assertThat(ledger.interval("09:15").get("deadline").isNull()).isTrue();
    }

    @Test
    void anIntervalFlaggedAfterItsForerunnerWasSettledStartsABatch() {
        flag(3);
        ledger.record("confirm-price, at: 08:07, interval: 08:05", "confirm-price, at: 08:07, interval: 08:10");

        assertThat(Stream.of("08:10", "08:15").map(this::deadline)).containsExactly("08:30", "08:40");
        assertThat(ledger.interval("08:10").get("acceptedAtDeadline").asBoolean())
                .isFalse();
    }

    @Test
    void aFollowerIsPendingLapsedOrLateByItsBatchsClock() {
        flag(6);
        assertThat(ledger.ask("interval", "2025-03-04 08:30", "--as-of", "2025-03-04 08:29")
                        .get("outcome")
                        .asText())
                .isEqualTo("pending");
        assertThat(ledger.ask("interval", "2025-03-04 08:30", "--as-of", "2025-03-04 08:31")
                        .get("outcome")
                        .asText())
                .isEqualTo("unrecorded");
        assertThat(ledger.interval("08:30").get("deadlineIsLatestPossible").asBoolean())
                .isTrue();

        ledger.record(
                open("a"),
                "reject-price, at: 08:35, interval: 08:25, input: A meter",
                "attest-reviews, at: 08:36, firstInterval: 08:00, lastInterval: 08:35");
        assertThat(ledger.ask("interval", "2025-03-04 08:30", "--as-of", "2025-03-04 08:37")
                        .get("outcome")
                        .asText())
                .isEqualTo("lapsed");
        assertThat(ledger.interval("08:30").get("deadlineIsLatestPossible").asBoolean())
                .isFalse();
        assertThat(ledger.findings("a")).containsExactly("late-rejection");
    }

    /**
     * AEMO's archives give the time at which each review ended. The two counts were made from the files alone, by taking
     * the rows that share a LASTCHANGED as one batch.
     */
    @Test
    @Tag("slow")
    void everyRealReviewEndsByItsDeadlineAndMostEndOnIt() throws IOException {
        try (Stream<Path> files = Files.list(SharedData.path("mms-filtered"))) {
            ledger.cli()
                    .text(Stream.concat(
                                    Stream.of("import"),
                                    files.filter(file ->
                                            file.getFileName().toString().contains("#DISPATCHPRICE#")))
                            .toArray());
        }
        List<JsonNode> reviews = ledger.ask("reviews", "--from", "2024-08-01", "--to", "2026-12-01")
                .get("intervals")
                .valueStream()
                .toList();
        List<Long> secondsLate = reviews.stream()
                .map(review -> Duration.between(
                                OffsetDateTime.parse(review.get("deadline").asText()), confirmedAt(review))
                        .toSeconds())
                .toList();

        assertThat(reviews).hasSize(608);
        assertThat(secondsLate).allMatch(seconds -> seconds < 60);
        assertThat(secondsLate)
                .filteredOn(seconds -> seconds >= 0 && seconds <= 30)
                .hasSize(508);
        assertThat(Stream.of("14:15", "14:40").map(clock -> ledger.ask("interval", "2024-09-03 " + clock)))
                .allSatisfy(interval -> {
                    assertThat(interval.get("deadline").asText()).startsWith("2024-09-03T14:40");
                    assertThat(interval.get("acceptedAtDeadline").asBoolean()).isTrue();
                });
    }

    private static OffsetDateTime confirmedAt(JsonNode review) {
        return review.get("evidence")
                .valueStream()
                .filter(cited -> cited.get("type").asText().equals("price-confirmed"))
                .map(cited -> OffsetDateTime.parse(cited.get("at").asText()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aBatchPassesOverAnIntervalThatIsNotOnRecordAndEndsAtOneThatWasNotReviewed() {
        ledger.record(
                "trigger-mii-review, at: 08:00, interval: 08:05", "trigger-mii-review, at: 08:10, interval: 08:15");
        assertThat(deadline("08:15")).isEqualTo("08:30");

        ledger.record("attest-reviews, at: 11:00, firstInterval: 08:10, lastInterval: 08:10, reviewed: []");
        assertThat(deadline("08:15")).isEqualTo("08:40");
    }

    @ParameterizedTest
    @CsvSource({"08:05:30, 08:30", "08:06:30, 08:30", "08:06:31, 08:35"})
    void twoThatWereDecidedTogetherWereOneBatch(String secondConfirmed, String deadline) {
        flag(2);
        ledger.record(
                "confirm-price, at: 08:05:30, interval: 08:05",
                "confirm-price, at: " + secondConfirmed + ", interval: 08:10");

        assertThat(deadline("08:10")).isEqualTo(deadline);
    }

    @ParameterizedTest
    @CsvSource({
        "confirm-price, 08:28, false",
        "confirm-price, 08:30:08, true",
        "confirm-price, 08:40, false",
        "'reject-price, input: A meter', 08:30, false"
    })
    void onlyAConfirmationAsTheTimeRanOutIsAutomatic(String decision, String at, boolean automatic) {
        flag(1);
        ledger.record(decision + ", interval: 08:05, at: " + at);

        assertThat(ledger.interval("08:05").get("acceptedAtDeadline").asBoolean())
                .isEqualTo(automatic);
    }
}
