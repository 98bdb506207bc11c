package org.gridledger.importing.incidentlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncidentLogFormatTest {
    private static final Map<String, Object> FLAGGED =
            Map.of("command", "flag-violation", "at", "2014-05-22 08:05:00", "amount", "1234.5", "note", "1,5 é");

    private static RecordingSink read(String text) throws IOException {
        return RecordingSink.from(new IncidentLogFormat(), text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "command,at,amount,note,unit\nflag-violation,2014-05-22 08:05:00,1234.5,\"1,5 é\",\n",
                "Log of the day;;\r\n\r\ncommand;at;amount;note;;\r\n;;;\r\nflag-violation;2014-05-22 08:05:00;1.234,5;1,5 é;;\r\n",
                "\tcommand\tat\tamount\tnote\r0\tflag-violation\t2014-05-22 08:05:00\t1,234.50\t1,5 é\r\tcommand\tat\tamount\tnote",
                "# the day\n- {at: '2014-05-22 08:05:00', command: flag-violation, amount: 1234.5, note: '1,5 é'}",
                "{\"command\":\"flag-violation\",\"at\":\"2014-05-22 08:05:00\",\"amount\":1234.5,\"note\":\"1,5 é\"}"
            })
    void aLogReadsTheSameHoweverItWasSaved(String text) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
            assertThat(RecordingSink.from(new IncidentLogFormat(), text.getBytes(encoding)).commands)
                    .containsExactly(FLAGGED);
        }
    }

    @Test
    void onlyOtherNumbersSettleWhatACommaMeans() throws IOException {
        assertThat(read("command;prices.NSW1;lossFactor\nx;49,53;1,012").commands)
                .containsExactly(Map.of("command", "x", "prices.NSW1", "49.53", "lossFactor", "1.012"));
        assertThatThrownBy(() -> read("command;source;lossFactor\nx;3.4;1,012"))
                .hasMessageContainingAll("file:2: lossFactor", "ambiguous");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "defaultRhs",
                "ratingMva",
                "cmaxMwh",
                "rhs.constant",
                "units.North",
                "replacement.movedMw",
                "Default RHS"
            })
    void everyNumberIsReadAsTheTableWritesThem(String column) throws IOException {
        RecordingSink read = read("command;amount;note;" + column + "\nx;39,42;1.000;10.000");

        assertThat(read.commands)
                .containsExactly(Map.of("command", "x", "amount", "39.42", "note", "1.000", column, "10000"));
        assertThat(read.warnings).isEmpty();
    }

    @Test
    void aPointThatCouldMarkThousandsIsWarnedOfWhereNothingSettlesIt() throws IOException {
        assertThat(read("command;defaultRhs\nx;10.000").warnings)
                .singleElement()
                .asString()
                .contains("10.000", "decimal point");
        assertThat(read("command;amount;prices\nx;39,42;NSW1=10.000").warnings)
                .singleElement()
                .asString()
                .contains("10.000 in prices, on line 2");
        assertThat(read("command;defaultRhs;amount\nx;10.000;0.5").warnings).isEmpty();
        assertThat(read("command,defaultRhs\nx,10.000").warnings).isEmpty();
    }

    @Test
    void aWorkbooksOwnNumberIsNeverTakenForThousands() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Sheet sheet = workbook.createSheet();
            Row header = sheet.createRow(0);
            Stream.of("command", "gasPrice", "lossFactor")
                    .forEach(name ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name));
            Row row = sheet.createRow(1);
            row.createCell(0).setCellValue("x");
            row.createCell(1).setCellValue("3,5");
            row.createCell(2).setCellValue(1.012);
            workbook.write(saved);
        }

        assertThat(readWorkbook(saved.toByteArray()).commands)
                .containsExactly(Map.of("command", "x", "gasPrice", "3.5", "lossFactor", "1.012"));
    }

    @Test
    void aJsonLogMayBeOneLongLine() throws IOException {
        assertThat(read(Collections.nCopies(2000, "{\"command\": \"x\", \"note\": \"" + "word ".repeat(200) + "\"}")
                                .toString())
                        .commands)
                .hasSize(2000);
    }

    @Test
    void datesThatCouldBeMonthFirstAreWarnedOf() throws IOException {
        assertThat(read("command,at\nx,05/06/2014 09:00").warnings)
                .singleElement()
                .asString()
                .contains("day first");
        assertThat(read("command,at\nx,05/06/2014 09:00\nx,22/06/2014 09:00").warnings)
                .isEmpty();
    }

    @Test
    void everyStrayCellAndRepeatedHeadingIsListed() {
        assertThatThrownBy(() -> read("command,note,note\nx,a,b,c\nx,a\nx,a,b,d"))
                .hasMessageContainingAll(
                        "file:1: \"note\" is given twice", "file:2: \"c\" is in column 4", "file:4: \"d\"");
    }

    @Test
    void aBrokenLogIsStillRecognised() {
        assertThatThrownBy(() -> read("- {command: [x}\n"))
                .hasMessageStartingWith("file:1: this is not well-formed YAML");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookIsReadByValueWhateverItsDisplayOrEpoch(boolean from1904) throws IOException {
        RecordingSink read = readWorkbook(from1904, sheet -> {});

        assertThat(read.commands).containsExactly(FLAGGED);
        assertThat(read.lines).containsExactly(4L);
    }

    @Test
    void cellsWithNoSureValueAreRefused() {
        assertThatThrownBy(() -> readWorkbook(false, sheet -> {
                    sheet.addMergedRegion(CellRangeAddress.valueOf("B4:B5"));
                    sheet.createRow(5).createCell(2).setCellErrorValue(FormulaError.REF.getCode());
                    sheet.createRow(6).createCell(2).setCellFormula("1+1");
                }))
                .hasMessageContainingAll("file:4: the cells B4:B5 are merged", "file:6: cell C6", "file:7: cell C7");
    }

    @Test
    void aDamagedOrOversizedWorkbookIsRefused() throws IOException {
        assertThatThrownBy(() -> readWorkbook(zipOf("<a/>")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> readWorkbook(zipOf("<c/>".repeat(400_001))))
                .hasMessageContaining("100,000 filled cells");
    }

    private static byte[] zipOf(String sheet) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(sheet.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static RecordingSink readWorkbook(boolean from1904, Consumer<Sheet> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("See the next sheet");
            Sheet sheet = workbook.createSheet("Log");
            sheet.createRow(0).createCell(0).setCellValue("A title");
            Row header = sheet.createRow(1);
            List<String> names = List.of("command", "at", "amount", "note");
            names.forEach(name -> header.createCell(names.indexOf(name)).setCellValue(name));
            Row row = sheet.createRow(3);
            row.createCell(0).setCellValue("flag-violation");
            CellStyle monthFirst = workbook.createCellStyle();
            monthFirst.setDataFormat(workbook.createDataFormat().getFormat("m/d/yy h:mm"));
            Cell at = row.createCell(1);
            at.setCellStyle(monthFirst);
            // Day 41781 is 22 May 2014, and 0.3368055 of a day is 5 ms short of 08:05.
            at.setCellValue(41781.3368055 - (from1904 ? 1462 : 0));
            row.createCell(2).setCellValue(1234.5);
            row.createCell(3).setCellValue("1,5 é");
            edit.accept(sheet);
            workbook.write(bytes);
        }
        return readWorkbook(bytes.toByteArray());
    }

    private static RecordingSink readWorkbook(byte[] xlsx) throws IOException {
        return RecordingSink.from(
                new IncidentLogFormat(), SourceFile.ofWorkbook("file", new ByteArrayInputStream(xlsx)));
    }
}
