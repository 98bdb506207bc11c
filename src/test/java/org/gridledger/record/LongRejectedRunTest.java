package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalTime;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A price cites at most 24 of the rejections that it rests on, and must say which it leaves out. */
class LongRejectedRunTest {
    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    /** Rejects the 26 intervals from 08:05 to 10:10, and publishes prices for the four after them. */
    private void rejectOn(String day) {
        ledger.record(IntStream.rangeClosed(0, 30)
                .boxed()
                .flatMap(step -> {
                    String end = day + " " + LocalTime.of(8, 0).plusMinutes(5L * step);
                    String fields = ", at: " + end + ", interval: " + end;
                    return step == 0 || step > 26
                            ? Stream.of("publish-dispatch" + fields + ", prices: {NSW1: 40}")
                            : Stream.of("trigger-mii-review" + fields, "reject-price" + fields + ", input: A meter");
                })
                .toArray(String[]::new));
    }

    @Test
    void everyRejectionIsEitherCitedOrNamedAsLeftOut() {
        rejectOn("2025-03-04");

        JsonNode twentyFourth = ledger.interval("10:00");
        assertThat(twentyFourth.get("priceEvidence").findValuesAsText("type"))
                .filteredOn("price-rejected"::equals)
                .hasSize(24);
        assertThat(twentyFourth.hasNonNull("uncitedRejections")).isFalse();

        JsonNode last = ledger.interval("10:10");
        assertThat(last.get("priceEvidence").toString())
                .contains("T08:05", "T08:20")
                .doesNotContain("T08:10", "T08:15");
        assertThat(last.at("/uncitedRejections/firstInterval").asText()).contains("T08:10");
        assertThat(last.at("/uncitedRejections/lastInterval").asText()).contains("T08:15");
        assertThat(ledger.cli().text("interval", "2025-03-04 10:10").replaceAll("\\s+", " "))
                .contains("also rest on the rejection of 2 earlier intervals");
        assertThat(ledger.interval("10:15").hasNonNull("uncitedRejections")).isFalse();
    }

    @Test
    void soIsEveryRejectionBehindAHalfHoursSpotPrice() {
        rejectOn("2019-03-04");

        JsonNode notRejected = ledger.ask("interval", "2019-03-04 10:30");

        assertThat(notRejected.get("spotPriceEvidence").toString()).doesNotContain("T08:10");
        assertThat(notRejected.at("/uncitedRejections/firstInterval").asText()).contains("T08:10");
        assertThat(notRejected.at("/uncitedRejections/intervals").asInt()).isEqualTo(1);
    }
}
