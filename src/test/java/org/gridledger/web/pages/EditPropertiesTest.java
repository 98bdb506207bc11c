package org.gridledger.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.binding.ValueParser;
import org.gridledger.cli.EditedLog;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.EventCommands;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Event;
import org.gridledger.events.EventTypes;
import org.gridledger.events.Recorded;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.EventLog;
import org.gridledger.market.MarketTime;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.Role;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Correcting one field leaves every other as it was. It is tried on each entry of {@code every-command.yaml}, which must
 * make every type of event that a command can, with its NEM incident also put on the WEM's clock.
 */
@Tag("slow")
class EditPropertiesTest {
    /** Other entries refer to these, so changing one is a change to several. */
    private static final Set<String> NAMES = Set.of(
            "incident", "violation", "plan", "claim", "outage", "trigger", "set", "facility", "equation", "target");

    private static final List<String> REMARKS = List.of("actor", "source", "note");

    enum Way {
        FORM,
        SHEET,
        COMMAND
    }

    @TempDir
    private Path folder;

    private Served served;
    private Forms author;
    private Random random;
    private int corrections;

    static Stream<Arguments> cases() {
        return LongStream.range(0, Long.getLong("seeds", 1))
                .boxed()
                .flatMap(seed -> Stream.of(Way.values())
                        .flatMap(way -> Stream.of("market: nem", "clock: wem", "market: wem")
                                .map(clock -> Arguments.of(way, clock, seed))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void correctingOneFieldLeavesTheOthersAndCorrectingNoneIsRefused(Way way, String clock, long seed)
            throws IOException {
        random = new Random((way + clock + seed).hashCode());
        List<Map<String, Object>> commands = commands(clock);
        try (Served server = new Served(
                new LedgerEngine(Ledgers.open(Cli.in(folder).ledger(), OpenMode.WRITE)), folder, same -> same)) {
            served = server;
            author = Forms.signedIn(served, "an-author", Role.AUTHOR);
            served.engine()
                    .submit(CommandSubmission.of(commands.stream()
                            .map(fields -> new RawCommand(fields, null))
                            .toList()));
            assertThat(log().read(1, log().size()).stream()
                            .map(entry -> entry.event().type()))
                    .containsAll(EventTypes.byName().keySet().stream()
                            .filter(type -> EventCommands.of(type).isPresent())
                            .toList());

            // A dispute lapses when its target is corrected, and a settlement when its notice is renumbered, so they go
            // first.
            commands.sort(Comparator.comparing(command ->
                    !command.containsKey("target") && !command.get("command").equals("settle-notice")));
            int ownFieldsEdited = 0;
            for (Map<String, Object> command : commands) {
                // One unedited sheet holds every entry of its incident.
                if (way != Way.SHEET || command.get("command").equals("open-incident")) {
                    assertThat(correct(way, command, "note", same -> same))
                            .as("%s with no change", command)
                            .isFalse();
                }
                String remark = REMARKS.get(random.nextInt(REMARKS.size()));
                boolean clear = command.containsKey(remark) && random.nextBoolean();
                assertThat(edits(way, command, remark, any -> clear ? "" : "Edited"))
                        .as("%s of %s", remark, command)
                        .isTrue();
                ownFieldsEdited += editsAnOwnField(way, command) ? 1 : 0;
            }
            assertThat(ownFieldsEdited).isGreaterThan(commands.size() * 9 / 10);
        }
    }

    private List<Map<String, Object>> commands(String clock) throws IOException {
        String log = Files.readString(Path.of("src/test/resources/logs/every-command.yaml"));
        List<Map<String, Object>> commands = new ArrayList<>();
        for (RawCommand raw :
                LogText.entries(clock.endsWith("nem") ? log : log.replace("regions: [NSW1, QLD1]", clock))) {
            Map<String, Object> command = new LinkedHashMap<>(raw.fields());
            if (command.containsKey("set")) {
                // It would be on no WEM incident's timeline, and so in no export.
                command.put("incident", "n");
            }
            command.putIfAbsent("id", "e" + commands.size());
            REMARKS.stream()
                    .filter(any -> random.nextBoolean())
                    .forEach(field -> command.putIfAbsent(field, "A " + field));
            if (random.nextInt(4) == 0) {
                command.putIfAbsent("precision", random.nextBoolean() ? "approximate" : "day");
            }
            commands.add(command);
        }
        return commands;
    }

    /** Tries its fields in a random order, since the rules refuse some values. */
    private boolean editsAnOwnField(Way way, Map<String, Object> command) throws IOException {
        List<Field> fields = new ArrayList<>(
                Field.of(CommandTypes.named((String) command.get("command")).type()));
        fields.removeIf(field -> NAMES.contains(field.name())
                || !(command.get(field.name()) instanceof String)
                || field.type() == MarketTime.class);
        Collections.shuffle(fields, random);
        for (Field field : fields) {
            String typed = (String) command.get(field.name());
            if (!changed(typed, field.rawType()).equals(typed)
                    && edits(way, command, field.name(), value -> changed(value, field.rawType()))) {
                return true;
            }
        }
        return false;
    }

    private static String changed(String value, Class<?> type) {
        if (type == String.class) {
            return value + " edited";
        }
        if (type == BigDecimal.class) {
            return new BigDecimal(value).add(new BigDecimal("0.01")).toPlainString();
        }
        if (type.isEnum()) {
            List<String> choices = ValueParser.choices(type);
            return choices.get((choices.indexOf(value) + 1) % choices.size());
        }
        return type == OffsetDateTime.class ? value.replaceFirst("( \\d\\d:\\d\\d)(?!:)", "$1:01") : value;
    }

    /** Says whether the correction was recorded. If it was, it must have changed that field alone. */
    private boolean edits(Way way, Map<String, Object> command, String field, UnaryOperator<String> change)
            throws IOException {
        ObjectNode before = fieldsOf(log().find((String) command.get("id")).orElseThrow());
        if (!correct(way, command, field, change)) {
            return false;
        }
        ObjectNode after = fieldsOf(log().get(log().size()).orElseThrow());
        String stored = field.equals("type") ? "facilityType" : field;
        List<String> differing = Stream.concat(before.propertyStream(), after.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !before.path(name).equals(after.path(name)))
                // A time that the author left to default to the entry's own follows that.
                .filter(name -> !field.equals("at")
                        || command.containsKey(name)
                        || !after.path(name).equals(after.get("at")))
                .toList();
        assertThat(differing).as("%s became %s", before, after).containsExactly(stored);
        if (field.equals("at")) {
            assertThat(OffsetDateTime.parse(after.get("at").asText()))
                    .isEqualTo(OffsetDateTime.parse(before.get("at").asText()).plusSeconds(1));
        }
        command.put(field, change.apply((String) command.getOrDefault(field, "")));
        command.remove(field, "");
        return true;
    }

    private static ObjectNode fieldsOf(Recorded<Event> entry) {
        ObjectNode fields = Json.STORED.valueToTree(entry.event());
        JsonNode particulars = fields.remove("particulars");
        if (particulars != null) {
            fields.setAll((ObjectNode) particulars);
        }
        return fields.setAll(Json.STORED
                .<ObjectNode>valueToTree(entry.provenance())
                .retain("id", "incident", "actor", "source", "note", "precision"));
    }

    private boolean correct(Way way, Map<String, Object> command, String field, UnaryOperator<String> change)
            throws IOException {
        long size = log().size();
        String id = (String) command.get("id");
        String reason = "Correction " + ++corrections;
        if (way == Way.FORM) {
            Map<String, String> form =
                    Forms.fieldsIn(author.get("/record/correct?target=" + id).body());
            form.put("replacement." + field, change.apply(form.getOrDefault("replacement." + field, "")));
            form.put("reason", reason);
            Served.Response answer = author.send("/record/correct", form);
            assertThat(answer.status()).as(answer.body()).isLessThan(500);
        } else if (way == Way.SHEET) {
            String incident = log().find(id).orElseThrow().provenance().incident();
            Cli cli = Cli.in(folder);
            EditedLog sheet = EditedLog.exportedBy(cli, incident == null ? "n" : incident, folder.resolve("log.csv"));
            sheet.row(id).put(field, change.apply(sheet.row(id).getOrDefault(field, "")));
            Cli.Run run = cli.run("import", sheet.savedAs(folder.resolve("log.csv")), "--update", "--reason", reason);
            assertThat(run.exit()).as(run.err()).isIn(0, 2);
        } else {
            Map<String, Object> replacement = new HashMap<>(command);
            replacement.put(field, change.apply((String) command.getOrDefault(field, "")));
            send(Map.of(
                    "command",
                    "correct",
                    "at",
                    "2026-01-01",
                    "target",
                    id,
                    "reason",
                    reason,
                    "replacement",
                    replacement,
                    "inherit",
                    "no"));
        }
        assertThat(log().size() - size).as("%s of %s", field, command).isIn(0L, 2L);
        return log().size() > size;
    }

    private void send(Map<String, Object> command) {
        try {
            served.engine().submit(CommandSubmission.of(List.of(new RawCommand(command, null))));
        } catch (BadInput refused) {
            assertThat(refused.problems()).isNotEmpty();
        }
    }

    private EventLog log() {
        return served.engine().ledger().at(served.engine().ledger().size());
    }
}
