package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Explanations, high prices and reports from AEMO's real files. The expected values were read from those files, or are the regulator's. */
class RealPricesTest {
    /** Words that would give a cause, a motive or a breach as fact. */
    private static final String CAUSAL =
            "(?is).*\\b(because|caused|due to|drove|led to|in order to|deliberate\\w*|withh[eo]ld\\w*|breach\\w*|manipulat\\w*)\\b.*";

    @TempDir
    private static Path folder;

    private static Cli ledger(String name, String... files) throws IOException {
        Cli cli = Cli.in(Files.createDirectories(folder.resolve(name)));
        if (!Files.exists(Path.of(cli.ledger()))) {
            cli.text(Stream.concat(Stream.of("import"), Stream.of(files).map(SharedData::path))
                    .toArray());
        }
        return cli;
    }

    private static Cli may2019() throws IOException {
        return ledger("may", "registry/DUDETAILSUMMARY-0.parquet", "registry/STATION-0.parquet", "day-2019-05-16");
    }

    private static Cli january2025() throws IOException {
        return ledger(
                "january",
                "registry/DUDETAILSUMMARY-0.parquet",
                "month-2025-01/BIDDAYOFFER_D-0.parquet",
                "month-2025-01/DISPATCHREGIONSUM-0.parquet",
                "month-2025-01/PRICE_AND_DEMAND_202501_NSW1.csv",
                "month-2025-01/BIDPEROFFER_D-7-0.parquet",
                "month-2025-01/BIDPEROFFER_D-10-0.parquet",
                "month-2025-01/BIDPEROFFER_D-11-0.parquet");
    }

    private static Cli year2024() throws IOException {
        return ledger("year", "prices/five-regions-2024.csv.gz", "notices-more", "notices-relaid");
    }

    private static String summaryOf(JsonNode answer) {
        return String.join(" ", rows(answer.get("summary"), "message"));
    }

    /** A report as Markdown, up to its appendices and without its escapes. */
    private static String report(Cli cli, String verb, String subject) throws IOException {
        Path file = Files.createTempDirectory(folder, "report").resolve("report.md");
        cli.text(verb, subject, "--out", file);
        String text = Files.readString(file).replace("\\", "");
        return text.substring(0, text.indexOf("## Appendix"));
    }

    private static String section(String report, String title) {
        return Stream.of(report.split("\n## ", -1))
                .filter(part -> part.matches("(?s)\\d+\\. " + title + "\n.*"))
                .findFirst()
                .orElseThrow();
    }

    private static void assertGivesNoCause(String text) {
        assertThat(text.replaceAll("(reason |\\| )\"[^\"\n]+\"", "")).doesNotMatch(CAUSAL);
    }

    @Test
    void murraysRebidAppearsToSetVictoriasPrice() throws IOException {
        JsonNode answer = may2019().json("explain", "2019-05-16T07:20", "--region", "VIC1");

        assertThat(row(answer, "price")).isEqualTo("290");
        assertThat(rows(answer.get("priceSetters"), "unit", "region", "band", "basis"))
                .containsExactly("MURRAY VIC1 8 inferred");
        assertThat(rows(answer.get("rebids"), "unit", "at", "movedMw"))
                .contains("MURRAY 2019-05-16T07:12:24+10:00 250");
        assertThat(row(answer.at("/forecasts/0"), "kind", "publishedAt"))
                .isEqualTo("five-minute 2019-05-16T07:10:26+10:00");
        assertThat(rows(answer.get("factors"), "kind").subList(0, 2)).containsExactly("rebid", "demand");
        assertThat(answer.at("/factors/0/message").asText())
                .startsWith(
                        "At 07:12:24 Murray (MURRAY) rebid 250 MW from $100 to $290, giving as its reason \"07:10:04 A VIC 5MIN ACTUAL PRICE");
        assertThat(answer.at("/factors/1/message").asText()).contains("38 MW above the forecast of 07:10:26");
        assertThat(summaryOf(answer))
                .contains(
                        "rose from $130.89 to $290.00 at 07:20", "of 07:10:26, was $115.14", "appears to have set it");
        answer.get("factors")
                .forEach(factor -> assertThat(factor.get("evidence")).isNotEmpty());
        answer.get("summary")
                .forEach(statement -> assertThat(statement.get("evidence")).isNotEmpty());
    }

    @Test
    void newSouthWalesTakesThatPriceThroughAFreeLinkWhileAnotherIsForced() throws IOException {
        JsonNode answer = may2019().json("explain", "2019-05-16T07:20", "--region", "NSW1");

        assertThat(rows(answer.get("priceSetters"), "unit", "region")).containsExactly("MURRAY VIC1");
        assertThat(answer.at("/priceSetters/0/through/0").asText()).isEqualTo("VIC1-NSW1");
        assertThat(rows(answer.get("limits"), "interconnector", "atLimit"))
                .containsExactlyInAnyOrder("NSW1-QLD1 true", "N-Q-MNSP1 false", "VIC1-NSW1 false");
        assertThat(rows(answer.get("limits"), "limitMw", "equation")).contains("-482.39864 Q>>WOPW_WOSP_WOGP_2");
        assertThat(summaryOf(answer)).contains("export limit, which forced at least 482 MW into New South Wales");
        assertThat(rows(answer.get("factors"), "kind")).doesNotContain("import-limit");
    }

    @Test
    void aMomentBeforeTheRebidKnowsNeitherItNorThePrice() throws IOException {
        JsonNode answer =
                may2019().json("explain", "2019-05-16T07:20", "--region", "VIC1", "--as-of", "2019-05-16T07:12");

        assertThat(answer.get("price").isNull()).isTrue();
        assertThat(answer.get("priceSetters")).isEmpty();
        assertThat(answer.toString()).doesNotContain("07:12:24").contains("Offers become public the next day");
        assertThat(row(answer.at("/forecasts/0"), "publishedAt")).isEqualTo("2019-05-16T07:10:26+10:00");
    }

    @Test
    void theMorningsReportOpensWithTheRebidAndHasTheRegulatorsHeadings() throws IOException {
        Cli cli = may2019();
        cli.text(
                "record",
                "open-incident",
                "--at",
                "2019-05-17",
                "--incident",
                "morning",
                "--title",
                "Morning",
                "--from",
                "2019-05-16T06:00",
                "--to",
                "2019-05-16T09:00",
                "--regions",
                "VIC1");

        String report = report(cli, "report", "morning");

        assertThat(section(report, "Summary"))
                .contains(
                        "to $290.00 at 07:20",
                        "At 07:12:24 Murray (MURRAY) rebid 250 MW from $100 to $290",
                        "Demand rose",
                        "appears to have been set by band 8 of Murray");
        assertThat(report)
                .containsSubsequence(
                        ". Summary",
                        ". Demand",
                        "with demand",
                        ". Available capacity",
                        ". The network",
                        "with its limits",
                        ". Offers and rebids",
                        "by price band",
                        "Significant rebids",
                        ". Price setters",
                        ". Forecasts",
                        ". Sequence of events")
                .containsOnlyOnce("![Five-minute dispatch prices")
                .doesNotContain("![Spot prices", "Scheduling error |");
        assertThat(rows(cli.json("explain", "morning").at("/regions/0/priceSetters"), "unit", "intervals"))
                .containsExactly("MURRAY 3");
        assertGivesNoCause(report);
    }

    @Test
    void aPriceAtTheCapHasNoSetterButHasItsOffers() throws IOException {
        Cli cli = january2025();
        JsonNode answer = cli.json("explain", "2025-01-15T14:00", "--region", "NSW1");

        assertThat(row(answer, "price")).isEqualTo("17500");
        assertThat(answer.get("priceSetters")).isEmpty();
        assertThat(row(answer.get("during"), "offeredMw", "offeredUnder5000Mw")).isEqualTo("10798 8326");
        assertThat(row(
                        cli.json("explain", "2025-01-15T14:10", "--region", "NSW1")
                                .get("during"),
                        "offeredUnder5000Mw"))
                .isEqualTo("9918");
        assertThat(answer.get("missing").toString())
                .contains("DISPATCHINTERCONNECTORRES", "P5MIN_REGIONSOLUTION", "FCAS prices");

        String report = report(cli, "investigate", "20250115-1355-nsw1-spike");
        // (17,500 - 300) x (9,680.2 + 9,830.3 + 10,031.5) MW / 12
        assertThat(section(report, "Summary"))
                .contains(
                        "for 15 minutes",
                        "$42.3 million",
                        "Demand rose by 493 MW",
                        "TALWA1",
                        "300 MW less on offer",
                        "nothing on interconnector limits");
        assertGivesNoCause(report);
    }

    @Test
    void noSingleOfferMatchesThePricesOf22January() throws IOException {
        Cli cli = january2025();
        List<String> intervals;
        try (Stream<String> lines = Files.lines(SharedData.path("month-2025-01/PRICE_AND_DEMAND_202501_NSW1.csv"))) {
            intervals = lines.map(line -> line.split(",", -1))
                    .filter(cells -> cells[1].startsWith("2025/01/22") && Double.parseDouble(cells[3]) > 5000)
                    .map(cells -> cells[1])
                    .toList();
        }

        assertThat(intervals)
                .hasSize(5)
                .allSatisfy(interval -> assertThat(summaryOf(cli.json("explain", interval, "--region", "NSW1")))
                        .contains("no single offer matches"));
    }

    @Test
    void tasmaniasSpikeWasNotForecastAndSouthAustraliasHalfHourRanksFirst() throws IOException {
        Cli cli = ledger("forecasts", "forecasts");
        JsonNode answer = cli.json("explain", "2021-01-15T15:10", "--region", "TAS1");

        assertThat(row(answer, "price")).isEqualTo("15000");
        assertThat(row(answer.at("/forecasts/0"), "kind", "publishedAt", "to"))
                .isEqualTo("pre-dispatch 2021-01-15T15:01:53+10:00 2021-01-15T15:30:00+10:00");
        assertThat(answer.at("/forecasts/0/price").asDouble()).isCloseTo(4.94, Offset.offset(0.005));
        assertThat(rows(answer.get("forecasts"), "lead"))
                .containsExactly("last", "one-hour", "four-hours", "twelve-hours");
        assertThat(cli.json("episodes").at("/episodes/0/id").asText())
                .startsWith("20210122")
                .endsWith("sa1-spike");
    }

    @Test
    void aemosPriceSettersAreGivenWithoutTheirTieBreaks() throws IOException {
        Cli cli = ledger("setters", "price-setters");

        JsonNode tied = cli.json("explain", "2019-10-01T04:05", "--region", "NSW1");
        JsonNode mixed = cli.json("explain", "2024-07-01T04:05", "--region", "TAS1");

        assertThat(rows(tied.get("priceSetters"), "unit", "band", "basis"))
                .containsExactlyInAnyOrder(
                        "GSTONE2 5 aemo", "GSTONE3 5 aemo", "GSTONE4 5 aemo", "GSTONE5 5 aemo", "GSTONE6 5 aemo");
        assertThat(row(mixed, "price")).isEqualTo("253.04447");
        assertThat(rows(mixed.get("priceSetters"), "unit", "service"))
                .hasSize(9)
                .startsWith("VBBL1 LDOF")
                .contains("T-V-MNSP1,TAS1 ENOF", "GORDON R6SE");
        assertThat(mixed.get("qualifiers").toString()).doesNotContain("add up to");
    }

    @Test
    void anFcasSpikeIsAnEpisodeAndReachesTheLookupAndTheReport() throws IOException {
        Cli cli = ledger("fcas", "mms-filtered/PUBLIC_DVD_DISPATCHPRICE_201805010000.zip");

        JsonNode episodes = cli.json("episodes", "--from", "2018-05-03", "--to", "2018-05-04", "--kinds", "fcas-spike")
                .get("episodes");

        assertThat(row(cli.json("interval", "2018-05-03T16:05").at("/fcasPrices/SA1"), "LOWER60SEC"))
                .isEqualTo("14200");
        assertThat(cli.text("interval", "2018-05-03T16:05")).containsPattern("LOWER60SEC .*\\$14,200.00");
        assertThat(rows(episodes, "title"))
                .singleElement()
                .asString()
                .contains("FCAS price spike in South Australia", "$14,200/MW");
        String report = report(cli, "investigate", episodes.at("/0/id").asText());
        assertThat(section(report, "Summary")).contains("$14,200/MW for LOWER60SEC at 16:05");
        assertThat(report).contains("![FCAS prices");
    }

    @Test
    void theThirdQuarterOf2024HasTheRegulatorsFiftyFour() throws IOException {
        JsonNode answer = year2024().json("high-prices", "--from", "2024-07-01", "--to", "2024-10-01");

        assertThat(answer.get("total").asInt()).isEqualTo(54);
        assertThat(answer.get("periods")).hasSize(54);
        assertThat(rows(answer.get("qualifiers"), "field", "kind")).containsExactly("fcasPeriods partial");
        assertThat(year2024().json("episodes", "--limit", "1").get("gaps").toString())
                .contains("No FCAS prices are held");
    }

    @Test
    void februarysReportKeepsThePlaceAndTheReturnAndLeavesOutOtherRegions() throws IOException {
        String report = report(year2024(), "investigate", "20240213-1308-vic1-trip");

        assertThat(section(report, "Summary"))
                .contains(
                        "for 2 hours, from 13:15 to 15:15",
                        "2,690 MW of generation was lost",
                        "Demand fell",
                        "tripped at Hazelwood terminal station");
        assertThat(section(report, "Sequence of events"))
                .containsPattern("18:27 \\| The No1 500 kV .* at Hazelwood terminal station returned to service")
                .contains(
                        "No 2 220kV line remained out of service",
                        "The price in Victoria rose from $393.75 to $16,600.00")
                .doesNotContain("Spot prices published", "Bannaby", "N-5A6");
        assertThat(report(year2024(), "investigate", "20240805-0655-sa1-spike"))
                .doesNotContain("Spot prices published", "F-MAIN_RREG_0450")
                .contains("The price in Queensland rose");
    }
}
