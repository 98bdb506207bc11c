package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an author can say of a source, and how a report then reads. Every value is synthetic. */
class AuthorsEntriesTest {
    private static final String OPENING =
            "open-incident, at: 2025-03-16, incident: i, title: T, from: 2025-03-01 11:30, to: 2025-03-01 20:00, regions: [TAS1]";

    @TempDir
    Path folder;

    private Cli withEntries(String... commands) {
        return Logs.recorded(
                folder, Stream.concat(Stream.of(OPENING), Stream.of(commands)).toArray(String[]::new));
    }

    private String report(Cli cli, String incident) throws IOException {
        cli.text("report", incident, "--out", folder.resolve("report.md"));
        return Files.readString(folder.resolve("report.md")).replace("\\", "");
    }

    private static List<String> periods(Cli cli) {
        return cli.json("security", "i")
                .get("periods")
                .valueStream()
                .map(period -> period.get("from").asText().substring(11, 16) + " "
                        + period.get("state").asText())
                .toList();
    }

    private static String declared(String state, String from, String to) {
        return "declare-state, at: 2025-03-16, incident: i, state: " + state + ", from: 2025-03-01 " + from
                + (to == null ? "" : ", to: 2025-03-01 " + to);
    }

    @Test
    void threeClaimsOnOneFundAreOneTableAndOneDetermination() throws IOException {
        Cli cli = Cli.in(folder);
        cli.text("import", SharedData.path("../cases/authors/shared-fund.yaml"));

        assertThat(report(cli, "feed"))
                .contains(
                        "About 31 March 2025, AEMO declared",
                        "| Total |  |  | $8,000,000.00 | $8,000,000.00 | $5,000,000.00 | 62.5% |",
                        "| $1,500,000.00 | $1,500,000.00 | $937,500.00 | 62.5% |")
                .containsOnlyOnce("the dispute resolution panel awarded")
                .doesNotContain("The loss is not known", "On 31 March");
        JsonNode claims = cli.json("claims", "feed");
        assertThat(claims.get("totalClaimed").decimalValue()).isEqualByComparingTo("8000000");
        assertThat(claims.get("awards"))
                .hasSize(3)
                .allSatisfy(award -> assertThat(award.get("fundBalanceBefore").decimalValue())
                        .isEqualByComparingTo("5000000"));
        assertThat(cli.json("compensation", "gen-a").get("fundBalanceAfter").decimalValue())
                .isZero();
        assertThat(cli.text("compensation", "gen-a"))
                .contains("The panel assessed the loss at $4,000,000.00")
                .doesNotContain("The loss is not known");
        assertThat(cli.json("findings", "feed").findValuesAsText("code")).containsExactly("claims-exceed-fund");
        assertThat(cli.json("timeline", "feed").get("entries").findValuesAsText("type"))
                .filteredOn("compensation-awarded"::equals)
                .hasSize(3);
    }

    @Test
    void awardsThatOnlyTogetherExceedTheFundAreOneFindingAndAClaimWithNoAmountLeavesADoubt() {
        Cli cli = withEntries(
                "record-fund-balance, at: 2025-05-01, balance: 100",
                "lodge-claim, at: 2025-04-01, claim: a, incident: i, claimant: A, unit: A1, region: TAS1, amount: 60",
                "lodge-claim, at: 2025-04-01, claim: b, incident: i, claimant: B, unit: B1, region: TAS1",
                "award-compensation, at: 2025-06-01, claim: a, amount: 60",
                "award-compensation, at: 2025-06-01, claim: b, amount: 70");

        assertThat(cli.json("findings", "i").get("findings"))
                .filteredOn(finding -> finding.get("code").asText().endsWith("-fund"))
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.get("message").asText()).contains("come to $130.00, which is $30.00 above"));
        assertThat(cli.text("claims", "i").replaceAll("\\s+", " ")).contains("at least $60.00");
    }

    @Test
    void aStatementMadeLaterIsWarnedOfAndTwoSourcesMakeOneSuspension() throws IOException {
        Cli cli = Cli.in(folder);
        Cli.Run run = cli.run("import", SharedData.path("../cases/authors/stated-later.yaml"));

        assertThat(run.err()).containsOnlyOnce("has no effect on island").contains("as from and to");
        assertThat(report(cli, "island"))
                .containsOnlyOnce("The market was suspended")
                .contains(
                        "A notice gives it as from 12:40 to 19:15.",
                        "A report gives it as from 12:35 to 19:15.",
                        "The interval ending 12:40 begins at 12:35");
        assertThat(cli.json("findings", "island").get("findings")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "record-trip, at: 2025-03-16, incident: i, regions: TAS1 | occurredAt",
                "record-trip, at: 2025-03-01 12:00, incident: i, regions: SA1 | Check its regions",
                "flag-violation, at: 2025-03-16, incident: i, violation: v, kind: actual, element: L | when the violation began",
                "declare-state, at: 2025-03-16, incident: i, state: secure, from: 2025-02-01, to: 2025-02-02 | Check its from and to",
                "record-condition, at: 2025-03-16, incident: i, kind: intervention, regions: TAS1, from: 2025-04-01 | Check its from and to"
            })
    void anEntryWithNoEffectIsWarnedOf(String entry, String remedy) {
        assertThat(withEntries().run("import", Logs.write(folder, entry)).err()).contains("has no effect on i", remedy);
    }

    @Test
    void anEndAfterTheWindowHasAnEffect() {
        Cli cli = withEntries("declare-state, at: 2025-03-01 19:50, incident: i, state: not-secure");

        assertThat(cli.run(
                                "import",
                                Logs.write(folder, "declare-state, at: 2025-03-01 20:30, incident: i, state: secure"))
                        .err())
                .doesNotContain("no effect");
    }

    @Test
    void aDeclarationSpeaksOfItsOwnPeriodOnceItIsMade() {
        Cli cli = withEntries(declared("secure", "11:30", "12:00"), declared("not-secure", "12:00", "12:40"));

        assertThat(periods(cli)).containsExactly("11:30 secure", "12:00 not-secure", "12:40 unknown");
        assertThat(cli.text("findings", "i").replaceAll("\\s+", " "))
                .contains("not secure for 40 minutes")
                .doesNotContain("at least", "about");
        assertThat(cli.json("security", "i", "--as-of", "2025-03-10").findValuesAsText("state"))
                .containsExactly("unknown");
    }

    @Test
    void aLaterStatementEndsAnEarlierOneAndIsContradictedByAViolation() {
        Cli cli = withEntries(
                "declare-state, at: 2025-03-01 12:00, incident: i, state: not-secure",
                declared("secure", "12:20", "20:00"),
                "flag-violation, at: 2025-03-01 15:00, incident: i, violation: v, kind: actual, element: L",
                "clear-violation, at: 2025-03-01 15:04, incident: i, violation: v");

        assertThat(periods(cli))
                .containsExactly(
                        "11:30 unknown", "12:00 not-secure", "12:20 secure", "15:00 not-satisfactory", "15:04 secure");
        assertThat(cli.json("security", "i").get("conflicts"))
                .singleElement()
                .satisfies(
                        conflict -> assertThat(conflict.get("message").asText()).contains("15:00 to 15:04"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void eachMinuteHasTheWorstStateThatIsDeclaredForIt(long seed) {
        Random random = new Random(seed);
        List<String> worstLast = List.of("unknown", "secure", "not-secure", "not-satisfactory");
        LocalTime start = LocalTime.of(11, 30);
        int[] worst = new int[510];
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            int from = 30 * random.nextInt(16);
            int to = Math.min(510, from + 30 * (1 + random.nextInt(5)));
            int state = 1 + random.nextInt(3);
            entries.add(declared(
                    worstLast.get(state),
                    start.plusMinutes(from).toString(),
                    start.plusMinutes(to).toString()));
            IntStream.range(from, to).forEach(minute -> worst[minute] = Math.max(worst[minute], state));
        }

        assertThat(periods(withEntries(entries.toArray(String[]::new))))
                .isEqualTo(IntStream.range(0, 510)
                        .filter(minute -> minute == 0 || worst[minute] != worst[minute - 1])
                        .mapToObj(minute -> start.plusMinutes(minute) + " " + worstLast.get(worst[minute]))
                        .toList());
    }

    @Test
    void nothingLostIsNotTheSameAsNotRecordedAndIsNoTrip() throws IOException {
        Cli cli = withEntries(
                "record-trip, at: 2025-03-16, incident: i, regions: TAS1, occurredAt: 2025-03-01 12:00, generationMw: 0");

        assertThat(report(cli, "i"))
                .contains("| Generation impact | None (0 MW).", "| Customer load impact | Not recorded")
                .doesNotContain("tripped", "power system event in");
        assertThat(cli.json("episodes").get("total").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"TAS1 | 0", "'[VIC1, TAS1]' | 1", "'[VIC1, TAS1, SA1]' | 1"})
    void thatNothingWasLostContradictsOnlyATripWithinItsRegions(String regions, int conflicts) {
        String entry = "record-trip, incident: i, occurredAt: 2025-03-01 12:00, ";
        Cli cli = withEntries(
                entry + "at: 2025-03-15, generationMw: 0, regions: " + regions,
                entry + "at: 2025-03-16, regions: [VIC1, TAS1], plant: Link, generationMw: 300");

        JsonNode trips = cli.json("conditions", "i").get("powerSystemEvents");
        assertThat(trips).hasSize(2 - conflicts);
        assertThat(trips.get(0).get("regions")).extracting(JsonNode::asText).containsExactlyInAnyOrder("VIC1", "TAS1");
        assertThat(cli.json("findings", "i").findValuesAsText("code"))
                .filteredOn("conflicting-evidence"::equals)
                .hasSize(conflicts);
    }

    @Test
    void anExplanationDoesNotGiveAnAuthorsFigureAsAemos() {
        Cli cli = withEntries("record-trip, at: 2025-03-01 12:00, incident: i, regions: TAS1, generationMw: 300");

        assertThat(cli.json("explain", "2025-03-01 12:10", "--region", "TAS1")
                        .get("factors")
                        .findValuesAsText("message"))
                .containsExactly("An author recorded that 300 MW of generation was lost in a trip at 12:00.");
    }

    @Test
    void twoSourcesOnOneTripAreOneTripAndTwoUnitsAreTwo() throws IOException {
        String trip = "record-trip, at: 2025-03-16, incident: i, regions: TAS1, occurredAt: 2025-03-01 12:00, ";
        Cli cli = withEntries(
                trip + "plant: Unit A, generationMw: 300, source: Log, restoredAt: 2025-03-01 14:00",
                trip + "plant: unit a, generationMw: 320, source: Report",
                trip + "plant: Unit B, generationMw: 50");

        assertThat(cli.json("conditions", "i").get("powerSystemEvents")).hasSize(2);
        assertThat(report(cli, "i"))
                .contains(
                        "MW (disputed) lost at 12:00",
                        "50 MW lost at 12:00",
                        "300 MW of generation (Log)",
                        "320 MW of generation (Report)",
                        "At 14:00,")
                .doesNotContain("AEMO put", "AEMO's latest");
        assertThat(cli.json("findings", "i").findValuesAsText("code")).containsExactly("conflicting-evidence");
        assertThat(cli.json("conditions", "i", "--as-of", "2025-03-02").get("powerSystemEvents"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"at: 2025-08", "at: Aug 2025", "at: 2025-08-01, precision: month"})
    void aMonthIsNeverShownAsItsFirstDay(String when) throws IOException {
        Cli cli = withEntries(
                "declare-scheduling-error, " + when
                        + ", incident: i, by: aemo, firstInterval: 2025-03-01 12:00, lastInterval: 2025-03-01 12:30",
                "lodge-claim, " + when + ", claim: a, incident: i, claimant: A, unit: A1, region: TAS1",
                "award-compensation, " + when + ", claim: a, amount: 5");

        assertThat(report(cli, "i")
                        + cli.text("timeline", "i")
                        + cli.text("assess", "i")
                        + cli.text("claims")
                        + cli.text("replay", "i"))
                .contains("In August 2025, AEMO declared", "In August 2025, the dispute")
                .doesNotContain("1 Aug");
        cli.text("export-log", "i", "--out", folder.resolve("log.xlsx"));
        assertThat(cli.json("import", folder.resolve("log.xlsx"), "--update", "--reason", "None")
                        .get("added")
                        .asInt())
                .isZero();
    }

    @Test
    void onlyAnEntrysOwnTimeCanBeAMonth() {
        Cli cli = withEntries();

        assertThat(cli.run(
                                "record",
                                "declare-state",
                                "--at=2025-08",
                                "--incident=i",
                                "--state=secure",
                                "--from=2025-03")
                        .err())
                .contains("from: \"2025-03\" is not a time");
        assertThat(cli.run("record", "add-note", "--at=2025-08", "--incident=i", "--text=x", "--precision=exact")
                        .err())
                .contains("only a month");
    }

    @Test
    void aSpreadsheetOfAnUnknownRangeIsNotThatOfOneWithNoReview() {
        Cli cli = withEntries(
                "attest-reviews, at: 2025-03-16, firstInterval: 2025-03-01 12:05, lastInterval: 2025-03-01 13:00, reviewed: []");

        assertThat(cli.text("reviews", "--from=2025-03-01 12:00", "--to=2025-03-01 13:00", "--format=csv"))
                .hasLineCount(1);
        assertThat(cli.text("reviews", "--from=2025-03-01 12:00", "--to=2025-03-01 14:00", "--format=csv"))
                .hasLineCount(2)
                .contains("2025-03-01T13:05:00+10:00,unknown,", "12 intervals");
        assertThat(cli.text("high-prices", "--from=2025-03-01", "--to=2025-03-02", "--format=csv"))
                .contains("there may be some");
    }

    @Test
    void wordKeepsALabelApartFromItsValue() throws IOException {
        Cli cli = withEntries(
                "record-fund-balance, at: 2025-05-01, balance: 100",
                "lodge-claim, at: 2025-04-01, claim: a, incident: i, claimant: A, unit: A1, region: TAS1",
                "award-compensation, at: 2025-06-01, claim: a, amount: 60");
        cli.text("report", "i", "--out", folder.resolve("r.docx"));

        try (XWPFDocument word = new XWPFDocument(Files.newInputStream(folder.resolve("r.docx")))) {
            assertThat(word.getParagraphs())
                    .extracting(paragraph -> paragraph.getText().replace("\t", ""))
                    .contains("Fund before the award: $100.00");
        }
    }

    @Test
    void aDeclarationInTheMonthOfItsErrorCountsForAllOfIt() {
        Cli cli = Logs.recorded(
                folder,
                "open-incident, at: 2016-10-01, incident: i, title: T, from: 2016-08-09, to: 2016-08-12",
                "declare-scheduling-error, at: 2016-08, incident: i, by: aemo, firstInterval: 2016-08-10 00:05, lastInterval: 2016-08-11 00:00");

        assertThat(cli.json("assess", "i").get("affectedIntervals").asInt()).isEqualTo(288);
        assertThat(cli.json("findings", "i").get("findings")).isEmpty();
    }

    @Test
    void aMonthThatASpreadsheetHasMadeADateIsStillAMonth() throws IOException {
        Cli cli = withEntries();
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("log.xlsx"))) {
            Sheet sheet = book.createSheet();
            List<List<String>> rows =
                    List.of(List.of("command", "incident", "text", "at"), List.of("add-note", "i", "Noted"));
            for (List<String> texts : rows) {
                Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                texts.forEach(
                        text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            }
            CellStyle month = book.createCellStyle();
            month.setDataFormat(book.createDataFormat().getFormat("mmm-yy"));
            sheet.getRow(1).createCell(3).setCellValue(LocalDate.of(2025, 8, 1));
            sheet.getRow(1).getCell(3).setCellStyle(month);
            book.write(out);
        }
        cli.text("import", folder.resolve("log.xlsx"));

        assertThat(cli.text("timeline", "i")).contains("August 2025").doesNotContain("1 Aug");
    }
}
