package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Four real administered price periods, from AEMO's prices. The expected sums were worked out apart from the product. */
class AdministeredPricingTest {
    @TempDir
    private static Path folder;

    @BeforeAll
    static void importPrices() throws IOException {
        Path may = folder.resolve("may.csv");
        try (BufferedReader year = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(SharedData.path("prices/five-regions-2024.csv.gz"))),
                StandardCharsets.UTF_8))) {
            Files.write(
                    may,
                    year.lines()
                            .filter(line -> line.matches("REGION.*|NSW1,2024/(04/2|04/3|05/[01]).*"))
                            .toList());
        }
        Cli.in(folder)
                .text(
                        "import",
                        may,
                        SharedData.path("prices/DATA200803_SA1.csv"),
                        SharedData.path("price-and-demand/DATA200901_SA1.csv"),
                        SharedData.path("price-and-demand/DATA200911_SA1.csv"),
                        SharedData.path("notices-more/NEMITWEB1_MKTNOTICE_20240514.R116607"),
                        SharedData.path("notices-more/NEMITWEB1_MKTNOTICE_20240515.R116617"));
    }

    @Test
    void eachStartsAtTheRightIntervalWithTheRightSum() {
        assertThat(Answers.rows(
                        Cli.in(folder)
                                .json("conditions", "--from", "2008-01-01", "--to", "2025-01-01")
                                .path("conditions"),
                        "region",
                        "from",
                        "basis",
                        "cumulativePrice",
                        "threshold"))
                .containsExactly(
                        "SA1 2008-03-17T17:00:00+10:00 derived 150291.59 150000",
                        "SA1 2009-01-29T15:00:00+10:00 derived 153793.86 150000",
                        "SA1 2009-11-13T16:30:00+10:00 derived 157176.64 150000",
                        "NSW1 2024-05-08T19:50:00+10:00 derived 1491302.04 1490200");
    }

    @Test
    void anIntervalSeesThePeriodJoinedToTheNoticeThatEndedIt() {
        assertThat(Answers.rows(
                        Cli.in(folder).json("interval", "2024-05-08 19:55").path("conditions"), "from", "to"))
                .containsExactly("2024-05-08T19:50:00+10:00 2024-05-15T04:00:00+10:00");
        assertThat(Cli.in(folder).json("interval", "2024-05-08 19:50").path("conditions"))
                .isEmpty();
    }

    @Test
    void onlyAnIncidentThatComesNearTheThresholdChartsIt() throws IOException {
        assertThat(report("near", "2024-05-08", "2024-05-09"))
                .contains(
                        "Cumulative price against its threshold",
                        "NSW1 was over the threshold of $1,490,200.00 at 8 May 2024 19:50")
                .doesNotContain("Sources disagree");
        assertThat(report("far", "2024-05-01", "2024-05-02")).doesNotContain("Cumulative price");
    }

    private static String report(String incident, String from, String to) throws IOException {
        Cli cli = Cli.in(folder);
        cli.text(
                "record",
                "open-incident",
                "--at",
                from,
                "--incident",
                incident,
                "--title",
                "Prices",
                "--from",
                from,
                "--to",
                to,
                "--regions",
                "NSW1");
        Path file = folder.resolve(incident + ".html");
        cli.text("report", incident, "--out", file);
        return Files.readString(file);
    }
}
