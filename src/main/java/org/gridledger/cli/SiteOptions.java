package org.gridledger.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.gridledger.importing.nem.nemweb.DownloadSettings;
import org.gridledger.importing.nem.nemweb.NemwebClient;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import picocli.CommandLine.Option;

/** Where to download from, and how gently. */
final class SiteOptions {
    private static final int LONGEST_SECONDS = 86_400;
    private static final int MOST_RETRIES = 20;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "NEMWEB, or a copy of it (default: ${DEFAULT-VALUE}).")
    private String baseUrl = NemwebClient.NEMWEB;

    @Option(
            names = "--dir",
            paramLabel = "FOLDER",
            description = "Where the files are kept (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("nemweb");

    @Option(
            names = "--pause",
            paramLabel = "SECONDS",
            description = "The wait between requests (default: ${DEFAULT-VALUE}).")
    private BigDecimal pause = BigDecimal.ONE;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The longest silence from the site (default: ${DEFAULT-VALUE}).")
    private BigDecimal timeout = BigDecimal.valueOf(60);

    @Option(
            names = "--retries",
            paramLabel = "N",
            description = "How often to repeat a failed request (default: ${DEFAULT-VALUE}).")
    private int retries = 5;

    Path folder() {
        return folder;
    }

    NemwebClient site(VerbContext context) {
        BadInput.unless(
                retries >= 0 && retries <= MOST_RETRIES, "--retries: give a number from 0 to " + MOST_RETRIES + ".");
        DownloadSettings pace = DownloadSettings.of(
                seconds("--pause", pause, BigDecimal.ZERO),
                seconds("--timeout", timeout, new BigDecimal("0.1")),
                retries);
        return new NemwebClient(baseUrl, pace, context::warn);
    }

    static Duration seconds(String option, BigDecimal seconds, BigDecimal least) {
        BadInput.unless(
                seconds.compareTo(least) >= 0 && seconds.compareTo(BigDecimal.valueOf(LONGEST_SECONDS)) <= 0,
                option + ": give from " + least + " to " + LONGEST_SECONDS + " seconds.");
        return Duration.ofMillis(seconds.movePointRight(3).longValue());
    }

    static OffsetDateTime time(String option, String typed) {
        return BadInput.located(option, () -> MarketTime.NEM.parse(typed));
    }
}
