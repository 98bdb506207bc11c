package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridledger.commands.CommandTypes;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported log says exactly what the ledger does, for every command. */
class LogRoundTripTest {
    private static final Path EVERY_COMMAND = Path.of("src/test/resources/logs/every-command.yaml");
    private static final List<String> INCIDENTS = List.of("n", "w", "m");
    private static final List<String> AWKWARD = List.of(
            "=A1",
            "+",
            "-",
            "@",
            "'",
            "\"",
            ",",
            ";",
            " ",
            "\n",
            "\t",
            ": ",
            "#",
            "[",
            "{",
            "\\",
            "\u0001",
            "\u00a0",
            "é",
            "電",
            "😀",
            "_x0041_",
            "1.10",
            "08:05",
            "null",
            "~",
            "2025-03-04",
            "command");

    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void importEveryCommand() {
        cli = Cli.in(folder);
        cli.text("import", EVERY_COMMAND);
    }

    @Test
    void everyCommandIsExported() throws IOException {
        Set<String> exported =
                new HashSet<>(Set.of("correct", "retract", "correct-row", "retract-row", "amend-incident"));
        for (String incident : INCIDENTS) {
            EditedLog.exportedBy(cli, incident, folder.resolve("log.csv"))
                    .rows
                    .forEach(row -> exported.add(row.get("command")));
        }

        assertThat(exported)
                .containsExactlyInAnyOrderElementsOf(CommandTypes.all().stream()
                        .map(CommandTypes.CommandType::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "yaml", "xlsx"})
    void anUneditedLogRecordsNothingHereAndTheSameEventsElsewhere(String format) throws IOException {
        Random random = new Random(16);
        for (int i = 0; i < 25; i++) {
            String text = Stream.generate(() -> AWKWARD.get(random.nextInt(AWKWARD.size())))
                    .limit(1 + random.nextInt(3))
                    .collect(Collectors.joining());
            cli.text(
                    "record",
                    "add-note",
                    "--at=2025-06-01 10:" + (10 + i),
                    "--incident=n",
                    "--text=" + text + (text.matches("[\\s\\p{Cc}\u00a0]*") ? "x" : ""));
        }
        Cli elsewhere = Cli.in(Files.createDirectory(folder.resolve("elsewhere")));
        for (String incident : INCIDENTS) {
            Path file = folder.resolve(incident + "." + format);
            cli.text("export-log", incident, "--out", file);
            for (JsonNode summary :
                    List.of(cli.json("import", file), cli.json("import", file, "--update", "--reason", "None"))) {
                assertThat(summary.path("added").asInt(-1))
                        .as(summary.toString())
                        .isZero();
                assertThat(summary.path("warnings")).isEmpty();
            }
            elsewhere.text("import", file);
            assertThat(elsewhere
                            .json("import", file, "--update", "--reason", "None")
                            .path("added")
                            .asInt(-1))
                    .isZero();
        }

        assertThat(events(elsewhere)).containsExactlyInAnyOrderElementsOf(events(cli));
    }

    /** What each event says, apart from what depends on its ledger. A time in a WEM incident may change its offset. */
    private static List<String> events(Cli ledger) {
        return ledger.json("events", "--limit", 1000)
                .path("events")
                .valueStream()
                .map(event -> {
                    ObjectNode data = (ObjectNode) event.path("data");
                    data.remove("target");
                    data.put(
                            "at",
                            OffsetDateTime.parse(event.path("at").asText()).toEpochSecond());
                    if (data.has("text")) {
                        data.put(
                                "text",
                                data.path("text")
                                        .asText()
                                        .replace('\u00a0', ' ')
                                        .trim());
                    }
                    return Stream.of("type", "incident", "actor", "note", "precision", "data")
                            .map(event::path)
                            .toList()
                            .toString();
                })
                .toList();
    }

    @Test
    void afterRandomEditsTheLedgerSaysWhatTheLogDoes() throws IOException {
        Random random = new Random(61);
        for (int round = 0; round < 6; round++) {
            String incident = INCIDENTS.get(round % INCIDENTS.size());
            EditedLog log = EditedLog.exportedBy(cli, incident, folder.resolve("log.csv"));
            int edited = 0;
            for (Map<String, String> row : log.rows) {
                if ((round < INCIDENTS.size() || random.nextBoolean())
                        && !row.get("command").equals("dispute")
                        && !row.get("id").equals("007")) {
                    row.put("note", "Round " + round);
                    edited++;
                }
            }
            Collections.shuffle(log.rows, random);

            JsonNode summary =
                    cli.json("import", log.savedAs(folder.resolve("edited.csv")), "--update", "--reason", "Checked");

            assertThat(summary.path("corrected").asInt()).isEqualTo(edited);
            assertThat(summary.path("added").asInt()).isEqualTo(2 * edited);
            assertThat(summary.findValuesAsText("field")).containsOnly("note");
            assertThat(EditedLog.exportedBy(cli, incident, folder.resolve("log.csv"))
                            .content())
                    .containsExactlyInAnyOrderElementsOf(log.content());
        }
    }

    @Test
    void aWorkbookHasDatesListsAndAFrozenHeaderAndComesBackWithItsEdit() throws IOException {
        Path file = folder.resolve("w.xlsx");
        cli.text("export-log", "w", "--out", file);
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = book.getSheet("Log");
            assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
            assertThat(sheet.getDataValidations()).isNotEmpty();
            assertThat(book.getSheet("Help").getLastRowNum())
                    .isGreaterThan(CommandTypes.all().size());
            for (Row row : sheet) {
                if (row.getCell(0).toString().equals("add-note")
                        && row.getCell(1).getLocalDateTimeCellValue().getHour() == 9) {
                    assertThat(DateUtil.isCellDateFormatted(row.getCell(1))).isTrue();
                    row.getCell(1).setCellValue(LocalDateTime.parse("2022-09-15T09:20"));
                }
            }
            book.write(out);
        }

        assertThat(cli.json("import", file, "--update", "--reason", "Voice log")
                        .path("added")
                        .asInt())
                .isEqualTo(2);
        assertThat(cli.json("timeline", "w").findValuesAsText("at")).contains("2022-09-15T09:20:00+08:00");
    }
}
