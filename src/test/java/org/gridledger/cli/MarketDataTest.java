package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.importing.nem.nemweb.LocalNemweb;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** AEMO's real files, through the command line. */
class MarketDataTest {
    private static final String PRICES = "PUBLIC_ARCHIVE#DISPATCHPRICE#FILE01#202501010000.zip";

    @TempDir
    Path folder;

    private Cli cli() {
        return Cli.in(folder);
    }

    private static List<String> texts(JsonNode list, String field) {
        List<String> texts = new ArrayList<>();
        list.forEach(item -> texts.add(
                item.path(field).isValueNode()
                        ? item.path(field).asText()
                        : item.path(field).toString()));
        return texts;
    }

    @Test
    void january2025FiresTwiceAndIsOtherwiseUnknown() {
        cli().text(
                        "import",
                        SharedData.path("mms-filtered/" + PRICES),
                        SharedData.path("mms-filtered/" + PRICES.replace("PRICE", "INTERCONNECTORRES")));

        JsonNode screen = cli().json("screen", "--from", "2025-01-01", "--to", "2025-02-01");
        assertThat(texts(screen.path("fired"), "interval"))
                .containsExactly("2025-01-02T10:05:00+10:00", "2025-01-03T09:35:00+10:00");
        assertThat(texts(screen.path("fired"), "regions")).containsOnly("[\"NSW1\"]");
        assertThat(texts(screen.path("fired"), "subjectToReview")).containsOnly("yes");
        assertThat(screen.path("unknownIntervals").asInt()).isEqualTo(31 * 288 - 2);
        // AEMO flagged 30 intervals in five runs.
        assertThat(screen.path("unexplainedReviews")).hasSize(3);
        assertThat(screen.path("continuedReviews").asInt()).isEqualTo(25);

        JsonNode prices = cli().json("coverage", "--from", "2025-01-01", "--to", "2025-02-01")
                .path("kinds")
                .get(0);
        assertThat(prices.path("heldIntervals").asInt()).isEqualTo(5 * 288);
        assertThat(prices.path("completeIntervals").asInt()).isZero();
        assertThat(texts(prices.path("spans"), "holds")).containsExactly("[\"NSW1\",\"SA1\"]", "[\"NSW1\",\"SA1\"]");
        assertThat(texts(prices.path("gaps"), "intervals")).containsExactly(String.valueOf(26 * 288));
        assertThat(prices.path("settledBy").get(0).asText()).isEqualTo(PRICES);
    }

    @Test
    void aWholeDispatchReportIsCompleteAndAHalfHourCoversSixIntervals() {
        cli().text(
                        "import",
                        SharedData.path("mms-whole/PUBLIC_DISPATCHIS_202001131410_0000000317693747.csv"),
                        SharedData.path("price-and-demand/excerpt_20140522_QLD1.csv"));

        assertThat(texts(
                        cli().json("coverage", "--from", "2020-01-13 14:00", "--to", "2020-01-13 15:00")
                                .path("kinds"),
                        "completeIntervals"))
                .containsExactly("1", "1", "1", "1", "1", "0", "0", "1", "0", "0", "0", "0", "0", "0");
        assertThat(texts(
                        cli().json("coverage", "--from", "2014-05-22 08:00", "--to", "2014-05-22 08:40")
                                .path("kinds"),
                        "heldIntervals"))
                .containsExactly("0", "0", "0", "0", "0", "8", "0", "0", "0", "0", "0", "0", "0", "0");
    }

    @Test
    void theDemoFiresForQueenslandIndicatively() {
        cli().text("demo");

        JsonNode fired = cli().json("screen", "mt-piper-2014").path("fired");
        assertThat(texts(fired, "interval")).containsExactly("2014-05-22T09:00:00+10:00");
        assertThat(texts(fired, "regions")).containsExactly("[\"QLD1\"]");
        assertThat(cli().text("screen", "mt-piper-2014")).contains("indicative", "$49.53", "-$1,000.00", "-163", "264");
    }

    @Test
    void theExcerptsAgreeWithTheDemoUntilOnePriceIsAltered() throws IOException {
        Path queensland = SharedData.path("price-and-demand/excerpt_20140522_QLD1.csv");
        cli().text("demo");
        List<String> before = texts(cli().json("findings", "mt-piper-2014").path("findings"), "message");

        cli().text("import", queensland, SharedData.path("price-and-demand/excerpt_20140522_NSW1.csv"));
        assertThat(texts(cli().json("findings", "mt-piper-2014").path("findings"), "message"))
                .isEqualTo(before);

        cli().text(
                        "import",
                        Files.writeString(
                                folder.resolve("altered.csv"),
                                Files.readString(queensland).replace("-124.56", "-124.57")));
        assertThat(texts(cli().json("findings", "mt-piper-2014").path("findings"), "message"))
                .filteredOn(message -> !before.contains(message))
                .singleElement()
                .asString()
                .contains("Sources disagree on the QLD1 spot price", "-$124.56", "-$124.57");
    }

    @Test
    void noticesAloneTellOfReviewsSetsAndAnIncident() {
        cli().text("import", SharedData.path("notices"), SharedData.path("notices-relaid"));
        cli().text(
                        "record",
                        "open-incident",
                        "--at",
                        "2024-02-14",
                        "--incident",
                        "towers",
                        "--title",
                        "Moorabool to Sydenham",
                        "--from",
                        "2024-02-13 12:00",
                        "--to",
                        "2024-02-13 18:00",
                        "--regions",
                        "VIC1");

        assertThat(cli().json("interval", "2024-01-22 17:25")
                        .path("subjectToReview")
                        .asText())
                .isEqualTo("yes");
        assertThat(cli().json("interval", "2024-08-29 19:20").path("outcome").asText())
                .isEqualTo("confirmed");
        assertThat(Stream.of("2024-07-08 19:50", "2024-07-08 19:55")
                        .map(end -> setsAt(end).contains("N-ERNC_90")))
                .containsExactly(false, true);
        assertThat(Stream.of("2026-10-29 12:00", "2026-10-29 12:05")
                        .map(end -> setsAt(end).contains("I-NS_100")))
                .containsExactly(true, false);
        assertThat(String.join("\n", texts(cli().json("timeline", "towers").path("entries"), "summary")))
                .containsSubsequence(
                        "Negative residue management on VIC1_SA1",
                        "Significant power system event",
                        "Load Shedding",
                        "Load Restoration")
                .doesNotContain("TAS region");
        assertThat(cli().json("coverage", "towers").path("notices").path("held").asInt())
                .isEqualTo(9);
    }

    private String setsAt(String interval) {
        return cli().json("interval", interval).path("constraintSets").toString();
    }

    @Test
    void aNoticeFromTheTableRepeatsTheOneFromItsFile() throws IOException {
        Path file = SharedData.path("notices/NEMITWEB1_MKTNOTICE_20240708.R117325");
        String text = Files.readString(file);
        String subject = text.replaceFirst("(?s).*External Reference +: +([^\\n]*).*", "$1");
        String reason =
                text.replaceFirst("(?s).*Reason :\\s*(.*Operations).*", "$1").replace("\n", "\r\n");
        Path table = Files.writeString(
                folder.resolve("synthetic.csv"),
                "C,SYNTHETIC\n"
                        + "I,MARKET_NOTICE,MARKETNOTICEDATA,1,NOTICEID,EFFECTIVEDATE,TYPEID,NOTICETYPE,LASTCHANGED,REASON,EXTERNALREFERENCE\n"
                        + "D,MARKET_NOTICE,MARKETNOTICEDATA,1,117325,\"2024/07/08 20:01:41\",INTER-REGIONAL TRANSFER,MARKET,\"2024/07/08 20:01:45\",\""
                        + reason + "\",\"" + subject + "\"\nC,\"END OF REPORT\",4\n");

        assertThat(cli().json("import", table).path("added").asInt()).isEqualTo(2);
        assertThat(cli().json("import", file).path("added").asInt()).isZero();
    }

    @Test
    void fetchedAndFollowedFilesReachTheLedger() throws IOException {
        String notice = "NEMITWEB1_MKTNOTICE_20240708.R117325";
        try (LocalNemweb nemweb = new LocalNemweb()) {
            nemweb.offer(
                    LocalNemweb.month("2025", "01") + PRICES,
                    Files.readAllBytes(SharedData.path("mms-filtered/" + PRICES)));
            nemweb.offer(LocalNemweb.NOTICES + notice, Files.readAllBytes(SharedData.path("notices/" + notice)));
            nemweb.offer(LocalNemweb.LIVE + "PUBLIC_DISPATCHIS_202001131410_1.zip", new byte[] {1});
            Function<String, Cli.Run> run = line -> cli().run(Stream.concat(
                            Stream.of(line.split(" ")),
                            Stream.of(
                                    "--base-url",
                                    nemweb.url(),
                                    "--pause",
                                    "0",
                                    "--dir",
                                    folder.resolve("files"),
                                    "--format",
                                    "json"))
                    .toArray());

            assertThat(run.apply("fetch --from 2025-01-01 --to 2025-01-02")
                            .json()
                            .path("downloaded"))
                    .hasSize(1);
            cli().text("import", folder.resolve("files"));
            assertThat(cli().json("interval", "2025-01-02 10:05")
                            .path("subjectToReview")
                            .asText())
                    .isEqualTo("yes");

            assertThat(run.apply("follow --once --since 2024-01-01")
                            .json()
                            .path("added")
                            .asInt())
                    .isEqualTo(2);
            assertThat(run.apply("follow --once --since 2024-01-01").json().path("imported"))
                    .isEmpty();
            assertThat(run.apply("follow --once --retries 0").exit()).isEqualTo(3);
            assertThat(run.apply("fetch --from 2019-01-01 --to 2019-01-02").err())
                    .contains("The site has nothing");
        }
    }
}
