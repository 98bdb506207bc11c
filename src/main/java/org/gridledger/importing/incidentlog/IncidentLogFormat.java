package org.gridledger.importing.incidentlog;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** An incident log: commands as YAML, JSON or JSON Lines, or one to a row in a delimited file or a workbook. */
public final class IncidentLogFormat implements FileFormat {
    private static final RowFileReader COMMANDS = new RowFileReader("command");

    /** A field named command, wherever YAML or JSON could put one. A broken log still has it, and gets its errors. */
    private static final Pattern COMMAND_FIELD = Pattern.compile(
            "(?:^[ \\t-]{0,40}+(?:&\\w++ )?|[{,]\\s{0,40}+)[\"']?command[\"']?[ \\t]{0,40}+:",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    /** A list of maps, even if none of them names its command. */
    private static final Pattern TIMED_ITEM = Pattern.compile("^[-\\[{ ]++.{0,200}?\\bat\"?:", Pattern.MULTILINE);

    @Override
    public boolean recognises(SourceFile source) {
        return source.isWorkbook()
                || COMMANDS.layoutOf(source).isPresent()
                || COMMAND_FIELD.matcher(source.headText()).find()
                || TIMED_ITEM.matcher(source.headText()).find();
    }

    @Override
    public void read(SourceFile source, ImportSink intake) throws IOException {
        List<LogParseState.Typed> commands = COMMANDS.read(source, intake::warn);
        if (source.isWorkbook() || COMMANDS.layoutOf(source).isPresent()) {
            refuseUnknownColumns(source, commands);
        }
        commands.forEach(command -> intake.enter(command.fields(), command.line()));
    }

    /** A column that no command has is reported once, at its first value, and not on every row. */
    private static void refuseUnknownColumns(SourceFile source, List<LogParseState.Typed> commands) {
        Map<String, String> fields =
                new TreeMap<>(Map.of("command", "command", ParsedCommand.EXPORTED, ParsedCommand.EXPORTED));
        fields.put(Text.folded(ParsedCommand.RECORDED_UNDER), ParsedCommand.RECORDED_UNDER);
        CommandTypes.all()
                .forEach(type -> ParsedCommand.fieldsOf(type.type())
                        .forEach(field -> fields.put(Text.folded(field.name()), field.name())));
        Map<String, Long> firstLines = new LinkedHashMap<>();
        commands.forEach(
                command -> command.fields().keySet().forEach(column -> firstLines.putIfAbsent(column, command.line())));
        List<String> problems = firstLines.entrySet().stream()
                .filter(column ->
                        !fields.containsKey(Text.folded(column.getKey().replaceFirst("(?s)\\..*", ""))))
                .map(column -> source.place(column.getValue()) + ": the column " + Text.quoted(column.getKey())
                        + " is not a field of any command."
                        + Text.closeSuggestion(column.getKey(), fields.values())
                        + " To keep its text with each entry, head it note. To ignore it, put its heading in brackets: "
                        + Text.quoted("(" + column.getKey() + ")") + ".")
                .toList();
        if (!problems.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, problems);
        }
    }
}
