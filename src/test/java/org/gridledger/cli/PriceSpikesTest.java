package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A synthetic stretch of small pricing events and reviews, with one great spike near its end. */
class PriceSpikesTest {
    @TempDir
    private static Path folder;

    @BeforeAll
    static void importPrices() throws IOException {
        StringBuilder prices = new StringBuilder("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n");
        StringBuilder log = new StringBuilder(
                "- {command: open-incident, at: 2025-04-01, incident: march, title: Synthetic, from: 2025-03-01, to: 2025-03-04}\n");
        DispatchInterval first = DispatchInterval.parse("2025-03-01 00:05");
        for (int index = 0; index < 3 * 288; index++) {
            DispatchInterval interval = first.plus(index);
            int price = index == 800 ? 17_499 : index == 801 || index == 803 ? 2000 : index % 10 == 5 ? -31 : 50;
            prices.append("SA1,")
                    .append(interval.end().format(DateTimeFormatter.ofPattern("yyyy/MM/dd HH:mm:ss")))
                    .append(",1000,")
                    .append(price)
                    .append(",TRADE\n");
            if (index < 300 && index % 10 < 3) {
                log.append("- {command: trigger-mii-review, at: '%s', interval: '%s'}\n"
                        .formatted(MarketTime.iso(interval.start()), interval));
            }
        }
        log.append("- {command: reject-price, at: 2025-03-02 00:20, interval: 2025-03-02 00:15, input: a meter}\n");
        Cli.in(folder)
                .text(
                        "import",
                        Files.writeString(folder.resolve("prices.csv"), prices),
                        Files.writeString(folder.resolve("log.yaml"), log));
    }

    @Test
    void theTimelineHasOneEntryForTheRunAtItsPeak() {
        assertThat(Answers.rows(
                        Cli.in(folder).json("timeline", "march").path("entries"), "type", "extremePrice", "says"))
                .filteredOn(row -> row.startsWith("spot"))
                .containsExactly(
                        "spot-price-published 17499 SA1 spiked to $17,499.00, the highest of 3 intervals at $1,000 or more from 3 Mar 2025 18:40 to 19:00.");
        assertThat(Cli.in(folder).text("timeline", "march", "--as-of", "2025-03-03 18:44"))
                .doesNotContain("17,499");
    }

    @Test
    void aCutTableOfPricingEventsStartsWithTheLargestAndTheWholeTableStaysInTimeOrder() {
        assertThat(Cli.in(folder).text("congestion", "march"))
                .containsSubsequence("most extreme price first", "$17,499.00", "$2,000.00", "-$31.00");
        assertThat(Cli.in(folder).text("congestion", "march", "--table", "events", "--format", "csv"))
                .containsSubsequence("-31", "17499", "-31");
    }

    @Test
    void manyReviewsAreShownAsRunsWithTheRejectionFirstAndCsvKeepsEveryInterval() {
        String text = Cli.in(folder).text("reviews", "march");

        assertThat(text)
                .containsSubsequence(
                        "90 intervals in 30 runs",
                        "2 Mar 2025 00:15 to 00:25",
                        "1 rejected",
                        "1 Mar 2025 00:05 to 00:15",
                        "Rejected intervals");
        assertThat(text.lines().count()).isLessThan(70);
        assertThat(Cli.in(folder).text("reviews", "march", "--format", "csv").lines())
                .hasSize(91);
    }
}
