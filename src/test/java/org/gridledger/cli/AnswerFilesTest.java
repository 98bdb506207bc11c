package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.Opened;
import org.gridledger.testing.Cli;
import org.gridledger.text.Sha256;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A question's answer as a file. */
class AnswerFilesTest {
    @TempDir
    static Path folder;

    private static Cli cli;

    /** Adelaide's clocks went back from 03:00 to 02:00 on 6 April 2025, at 02:30 NEM time. */
    @BeforeAll
    static void load() {
        cli = Cli.in(folder);
        cli.text("demo");
        cli.text(
                "record",
                "open-incident",
                "--at",
                "2025-04-06 02:15",
                "--incident",
                "night",
                "--title",
                "Synthetic",
                "--from",
                "2025-04-06 02:00",
                "--to",
                "2025-04-06 04:00");
        cli.text("record", "add-note", "--at", "2025-04-06 03:15", "--incident", "night", "--text", "=an hour later");
    }

    private static byte[] written(FileType output, Object... question) throws IOException {
        Path file = folder.resolve("answer." + output.name());
        JsonNode said = cli.json(
                Stream.concat(Stream.of(question), Stream.of("--out", file)).toArray());
        byte[] bytes = Files.readAllBytes(file);
        assertThat(said.get("sha256").asText()).isEqualTo(Sha256.hex(bytes));
        return bytes;
    }

    private static Stream<Cell> cells(Sheet sheet) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .flatMap(row -> StreamSupport.stream(row.spliterator(), false));
    }

    @Test
    void aCsvTimelineIsWhatTheVerbPrintsAndTellsTheRepeatedHourApart() throws IOException {
        String csv =
                new String(written(FileType.CSV, "timeline", "night", "--local-time", "SA"), StandardCharsets.UTF_8);

        assertThat(csv)
                .isEqualTo(cli.text("timeline", "night", "--local-time", "SA1", "--format", "csv"))
                .startsWith("Event,NEM time,South Australia time,What,")
                .contains(
                        "2025-04-06T02:15:00+10:00,2025-04-06T02:45:00+10:30",
                        "2025-04-06T03:15:00+10:00,2025-04-06T02:45:00+09:30,'=an hour later");
    }

    @ParameterizedTest
    @EnumSource(names = {"MD", "SVG"})
    void aTimelineForPeopleNamesBothClocks(FileType output) throws IOException {
        assertThat(Opened.text(written(output, "timeline", "night", "--local-time", "SA1"), output))
                .contains(
                        "NEM time",
                        "South Australia time",
                        "6 Apr 2025 03:15",
                        "6 Apr 2025 02:45 +09:30",
                        "=an hour later",
                        "Read at ledger position");
        assertThat(Opened.text(written(output, "timeline", "night"), output))
                .contains("6 Apr 2025 03:15")
                .doesNotContain("02:45");
    }

    @Test
    void anSvgTimelineHasTheLanes() throws IOException {
        assertThat(Opened.text(written(FileType.SVG, "timeline", "mt-piper-2014"), FileType.SVG))
                .contains(
                        "Secure state: not secure, 22 May 2014 08:50 to 08:57",
                        "CA_SPS_428FB629: in force, 22 May 2014 08:55 to 09:00",
                        "45750, 45751");
    }

    @Test
    void aTimelineWorkbookOpensOnRealTimesThatShowTheirOffset() throws IOException {
        byte[] file = written(FileType.XLSX, "timeline", "night", "--local-time", "SA1");

        Workbook book = Opened.workbook(file);
        assertThat(book).extracting(Sheet::getSheetName).containsExactly("Timeline", "About");
        Cell local = book.getSheetAt(0).getRow(2).getCell(2);
        assertThat(book.getSheetAt(0).getRow(2).getCell(1).getLocalDateTimeCellValue())
                .isEqualTo(LocalDateTime.parse("2025-04-06T03:15"));
        assertThat(local.getLocalDateTimeCellValue()).isEqualTo(LocalDateTime.parse("2025-04-06T02:45"));
        assertThat(local.getCellStyle().getDataFormatString()).contains("+09:30");
        assertThat(written(FileType.XLSX, "timeline", "night", "--local-time", "SA1"))
                .isEqualTo(file);
    }

    @Test
    void aWorkbookHasEveryTableWithRealNumbers() throws IOException {
        Workbook book = Opened.workbook(written(FileType.XLSX, "interval", "2014-05-22 09:00"));

        assertThat(book).extracting(Sheet::getSheetName).contains("Constraint sets", "Evidence");
        assertThat(cells(book.getSheet("Dispatch prices ($ MWh)"))
                        .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                        .map(Cell::getNumericCellValue))
                .containsExactly(13_100.0, 13_100.0, -1000.0, -1000.0, 61.94, 61.94);
    }

    /** The panel awarded $246,858.78. */
    @Test
    void aClaimsWorkingOpensOnItsTotalsAndCaveats() throws IOException {
        Sheet first = Opened.workbook(written(FileType.XLSX, "compensation", "synergen"))
                .getSheetAt(0);

        assertThat(cells(first)
                        .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                        .map(Cell::getNumericCellValue))
                .contains(246_858.78);
        assertThat(cells(first).map(Cell::toString)).contains("What is missing");
    }

    @ParameterizedTest
    @EnumSource(names = "CSV", mode = EnumSource.Mode.EXCLUDE)
    void aFileSaysWhereAndWhenItWasRead(FileType output) throws IOException {
        assertThat(Opened.text(written(output, "security", "mt-piper-2014", "--as-of", "2014-05-22 08:52"), output))
                .contains("Power system security", "as known at 22 May 2014 08:52", "NEM time");
    }
}
