package org.gridledger.importing.nem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.mms;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.OUTPUT;
import static org.gridledger.testing.SyntheticFleet.add;
import static org.gridledger.testing.SyntheticFleet.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.Event;
import org.gridledger.importing.Imports;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.market.nem.block.RowValues;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The readers of the tables that are stored as blocks. Files made here are synthetic. */
class UnitFilesTest {
    private static final String SETTER =
            "<PriceSetting PeriodID=\"2025-05-06T10:05:00+10:00\" RegionID=\"VIC1\" Market=\"Energy\" Price=\"50\" Unit=\"%s\" DispatchedMarket=\"ENOF\" BandNo=\"2\" Increase=\"1\" RRNBandPrice=\"50\" BandCost=\"50\"/>";

    @TempDir
    private Path folder;

    private static List<Event> eventsOf(String path) throws IOException {
        return Imports.eventsOf(Files.readAllBytes(SharedData.path(path)));
    }

    private static Stream<RowValues> rowsOf(List<Event> events, BlockTable table) {
        return events.stream()
                .filter(event -> event instanceof BlockPublished block && block.table() == table)
                .map(event -> ((BlockPublished) event).decoded())
                .flatMap(rows -> IntStream.range(0, rows.size()).mapToObj(rows::row));
    }

    /** Each row's name, and then the values that it has. */
    private static List<String> read(List<Event> events, BlockTable table) {
        return rowsOf(events, table)
                .map(row -> table.nameOf(row) + ":"
                        + table.valueColumns().stream()
                                .filter(row::has)
                                .map(column -> " " + row.plain(column))
                                .collect(Collectors.joining()))
                .toList();
    }

    /** The counts are of each file's own rows. Pre-dispatch has 570 of prices, and as many of regional totals. */
    @ParameterizedTest
    @CsvSource({
        "units/PUBLIC_DISPATCHSCADA_201905220405_0000000308171094.CSV, UNIT_OUTPUT, 325, BUTLERSG 2019-05-22T04:05: 9.199999",
        "units/PUBLIC_NEXT_DAY_DISPATCH_20260514_0000000517721207.zip, UNIT_DISPATCH, 576, HDWF2 2026-05-14T04:05: 96.7 97.2543 97.2543",
        "forecasts/PUBLIC_PREDISPATCHIS_201905010000_20190430233259.zip, FORECASTS, 1140, NSW1 PREDISPATCH 2019-05-01T00:00 run 2019-05-01T00:00: 56.84386",
        "price-setters/SolutionAnalysis_2021040100100.retyped.xml, PRICE_SETTERS, 56, NSW1 ENERGY STAN-1 ENOF 2021-04-01T04:05 band 4: 38.21724 0.39501 32.25 12.739081",
        "price-setters/PriceSetting_20191001_0405.converted.csv, PRICE_SETTERS, 95, NSW1 ENERGY GSTONE2 ENOF 2019-10-01T04:05 band 5: 82.21926 0.25802 63.73 16.443845"
    })
    void everyRowOfARealFileIsRead(String path, BlockTable table, int count, String sample) throws IOException {
        assertThat(read(eventsOf(path), table)).hasSize(count).anyMatch(row -> row.startsWith(sample));
    }

    @Test
    void aForecastIsNeverAPrice() {
        Cli cli = Cli.in(folder);
        cli.text("import", SharedData.path("forecasts/PUBLIC_PREDISPATCHIS_201905010000_20190430233259.zip"));
        add(cli, "RUN_DATETIME,INTERVAL_DATETIME,REGIONID,RRP\n2019-05-01 00:00,2019-05-01 00:30,NSW1,14000\n");

        assertThat(cli.json("interval", "2019-05-01 00:30").get("prices")).isEmpty();
        assertThat(cli.json("episodes").get("episodes")).isEmpty();
        assertThat(rows(
                        cli.json("coverage", "--from", "2019-05-01 00:00", "--to", "2019-05-01 01:00")
                                .get("kinds"),
                        "kind",
                        "heldIntervals"))
                .contains("dispatch-prices 0", "spot-prices 0", "five-minute-forecasts 1", "half-hour-forecasts 12");
    }

    @Test
    void theDailyReportAndTheMonthlyTableGiveTheSameRow() {
        String columns = "SETTLEMENTDATE,RUNNO,DUID,INTERVENTION,INITIALMW,TOTALCLEARED,AVAILABILITY";
        String[] rows = {
            "\"2025/05/06 10:05:00\",1,COAL1,0,480.5,500,520", "\"2025/05/06 10:05:00\",1,COAL1,1,480.5,300,520"
        };

        for (String table : List.of("DUNIT,,3", "DISPATCH,UNIT_SOLUTION,5")) {
            assertThat(read(Imports.eventsOf(mms(table, columns, rows)), BlockTable.UNIT_DISPATCH))
                    .containsExactly(
                            "COAL1 2025-05-06T10:05: 480.5 500 520", "COAL1 physical 2025-05-06T10:05: 480.5 300 520");
        }
    }

    @Test
    void aSpreadsheetsCopyReadsAsTheCleanFileDoes() {
        String saved = "\uFEFFScadaValue;duid;SettlementDate\r\n\"1234,5\"; coal1 ;16/05/2025 10:05\r\n;;\r\n";

        assertThat(read(Imports.eventsOf(saved), BlockTable.UNIT_OUTPUT))
                .containsExactly("COAL1 2025-05-16T10:05: 1234.5");
    }

    @Test
    void priceSettersAreReadFromAZip() throws IOException {
        byte[] zip = Imports.zip(Map.of(
                "NEMPriceSetter_2025050607300.xml",
                Imports.utf8("<SolutionAnalysis>" + SETTER.formatted("T-V-MNSP1,TAS1") + "</SolutionAnalysis>")));

        assertThat(read(Imports.eventsOf(zip), BlockTable.PRICE_SETTERS))
                .containsExactly("VIC1 ENERGY T-V-MNSP1,TAS1 ENOF 2025-05-06T10:05 band 2: 50 1 50 50");
    }

    @Test
    void noExternalEntityIsResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), SETTER.formatted("FROM-ELSEWHERE"));
        Path file = Files.writeString(
                folder.resolve("setters.xml"),
                "<?xml version=\"1.0\"?>\n<!DOCTYPE SolutionAnalysis [<!ENTITY more SYSTEM \"" + other.toUri()
                        + "\">]>\n<SolutionAnalysis>" + SETTER.formatted("COAL1") + "&more;</SolutionAnalysis>");

        Cli.Run run = Cli.in(folder).run("import", file);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("setters.xml", "Nothing was written").doesNotContain("FROM-ELSEWHERE");
    }

    @Test
    void theRegistrationWorkbookAloneNamesAUnitAndItsFuel() {
        Cli cli = Cli.in(folder);
        cli.text("import", SharedData.path("registry/NEM-Registration-and-Exemption-List.xlsx"));
        add(cli, OUTPUT + series("MP1", "2025-05-06 09:30", "500*7 0*7"));

        assertThat(rows(
                        cli.json("units", "--from", "2025-05-06", "--to", "2025-05-07")
                                .get("falls"),
                        "station",
                        "region",
                        "kind"))
                .containsExactly("Mt Piper Power Station NSW1 probable-trip");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DUID,SETTLEMENTDATE,SCADAVALUE | A,2025-05-06 10:03,5 | 10:03",
                "DUID,SETTLEMENTDATE,SCADAVALUE | ,2025-05-06 10:05,5 | DUID",
                "DUID,SETTLEMENTDATE,SCADAVALUE | **MP1**,2025-05-06 10:05,5 | is not a unit",
                "DUID,SETTLEMENTDATE,SCADAVALUE | A,2025-05-06 10:05,1e15 | SCADAVALUE",
                "DUID,SETTLEMENTDATE,BIDTYPE,OFFERDATE,PERIODID,MAXAVAIL | A,2019-05-16,ENERGY,2019-05-15,49,5 | from 1 to 48",
                "DUID,SETTLEMENTDATE,BIDTYPE,PRICEBAND1 | A,2019-05-15T14:00,ENERGY,5 | is not a trading day",
                "PREDISPATCHSEQNO,DATETIME,REGIONID,RRP | 2.02E+09,2019-05-16 10:00,SA1,5 | is not the number of a run"
            })
    void aBadRowIsRefusedByItsLine(String header, String row, String cause) {
        assertThatThrownBy(() -> Imports.eventsOf(header + "\n" + row + "\n"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("test.csv:2", cause);
    }

    @Test
    void oneUnitsDayIsRefusedPastTheLimitOnItsRows() {
        String row = "A,2025-05-06 10:05,5\n";

        assertThat(read(Imports.eventsOf(OUTPUT + row.repeat(400_000)), BlockTable.UNIT_OUTPUT))
                .containsExactly("A 2025-05-06T10:05: 5");
        assertThatThrownBy(() -> Imports.eventsOf(OUTPUT + row.repeat(400_001)))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("test.csv:2", "limit of 400,000 rows");
    }
}
