package org.gridledger.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.binding.CollectionParser;
import org.gridledger.binding.Field;
import org.gridledger.binding.QuickJson;
import org.gridledger.binding.RecordBinder;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A command whose fields have been checked, with those common to all commands. */
public record ParsedCommand(String name, Command command, CommonFields common) {
    /** The field in which an exported log says where it came from. It is no part of a command. */
    public static final String EXPORTED = "exported";

    /** The field in which an exported log gives an entry's window and scope, where they are not its incident's. */
    public static final String RECORDED_UNDER = "recordedUnder";

    private static final String COMMAND = "command";
    private static final List<String> COMMON =
            Field.of(CommonFields.class).stream().map(Field::name).toList();
    private static final List<String> NOT_ITS_OWN = Stream.concat(
                    Stream.of(COMMAND, EXPORTED, RECORDED_UNDER), COMMON.stream())
            .toList();

    /** Checks what was typed, and refuses it with all its problems. */
    public static ParsedCommand read(Map<String, Object> typed) {
        return read(typed, null);
    }

    /** The same, with every time that has no offset read on one clock. If that is null, each command has its own. */
    public static ParsedCommand read(Map<String, Object> typed, @Nullable MarketTime clock) {
        Map<String, Object> fields = new LinkedHashMap<>(CollectionParser.map(typed));
        boolean monthAlone = spellOutMonth(fields);
        Object name = only(fields, List.of(COMMAND)).values().stream()
                .findFirst()
                .orElseThrow(() -> new BadInput("the field command is missing. Name one, such as add-note."));
        CommandTypes.CommandType type = CommandTypes.named(name.toString().strip());
        Command command = RecordBinder.bind(
                type.type(),
                fields,
                NOT_ITS_OWN,
                new RecordBinder.Extension(ParsedCommand.class, nested -> read(nested, clock)),
                clock);
        CommonFields common = RecordBinder.bind(CommonFields.class, only(fields, COMMON));
        boolean dateAlone =
                only(fields, List.of("at")).values().stream().anyMatch(at -> MarketTime.isDateAlone(at.toString()));
        BadInput.unless(
                !monthAlone || common.precision() == null || common.precision() == TimePrecision.MONTH,
                "precision: at gives only a month. Leave the precision out, or give the day too.");
        return new ParsedCommand(
                type.name(),
                command,
                dateAlone && common.precision() == null
                        ? common.withPrecision(monthAlone ? TimePrecision.MONTH : TimePrecision.DAY)
                        : common);
    }

    /** If {@code at} is a month alone, puts its first day in its place and says so. No other field takes a month. */
    private static boolean spellOutMonth(Map<String, Object> fields) {
        for (Map.Entry<String, Object> at : only(fields, List.of("at")).entrySet()) {
            Optional<String> day = MarketTime.firstDayIfMonthAlone(at.getValue().toString());
            if (day.isPresent()) {
                fields.put(at.getKey(), day.get());
                return true;
            }
        }
        return false;
    }

    /** All that a command takes: its own fields, then the common ones that it does not declare itself. */
    public static List<Field> fieldsOf(Class<? extends Command> type) {
        Map<String, Field> fields = new LinkedHashMap<>();
        Stream.concat(Field.of(type).stream(), Field.of(CommonFields.class).stream())
                .forEach(field -> fields.putIfAbsent(field.name(), field));
        return List.copyOf(fields.values());
    }

    /** The same for equal commands, however they were spelled and whichever file they came from. */
    public String sha256() {
        return Sha256.hex(QuickJson.STORED.bytes(asHashed()));
    }

    /** Its hash, and then any other under which a ledger may hold it from a release that hashed it as it was typed. */
    public List<String> hashes() {
        return command.asHashed().equals(command)
                ? List.of(sha256())
                : List.of(
                        sha256(),
                        Sha256.hex(
                                QuickJson.STORED.bytes(new ParsedCommand(name, command, common.withPrecision(null)))));
    }

    /** Without its precision, so that a date and its midnight are one command however a spreadsheet saves them. */
    public ParsedCommand asHashed() {
        return new ParsedCommand(name, command.asHashed(), common.withPrecision(null));
    }

    private static Map<String, Object> only(Map<String, Object> fields, List<String> names) {
        Map<String, Object> kept = new LinkedHashMap<>(fields);
        kept.keySet().removeIf(key -> !names.contains(Text.folded(key)));
        return kept;
    }
}
