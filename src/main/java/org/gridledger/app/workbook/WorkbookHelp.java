package org.gridledger.app.workbook;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.binding.Field;
import org.gridledger.binding.ValueParser;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.market.MarketTime;

/** The sheet that explains how to edit an exported log, and every command's fields. No cell is just "command", which marks a log. */
final class WorkbookHelp {
    private static final List<Integer> WIDTHS_IN_CHARS = List.of(30, 22, 10, 95);

    private final Sheet sheet;
    private final WorkbookStyles styles;

    private WorkbookHelp(Sheet sheet, WorkbookStyles styles) {
        this.sheet = sheet;
        this.styles = styles;
    }

    static void write(ExportedLog log, Sheet sheet, WorkbookStyles styles) {
        WorkbookHelp help = new WorkbookHelp(sheet, styles);
        styles.heading(help.nextRow(), List.of("Topic or kind of entry", "Field", "Required", "Meaning"));
        help.howToEdit(log);
        help.fields("Every entry", "", Field.of(CommonFields.class));
        commands()
                .forEach(command -> help.fields(
                        command.name(),
                        Field.docOf(command.type()),
                        Field.of(command.type()).stream()
                                .filter(field -> !field.name().equals("at")
                                        || !field.doc().isEmpty())
                                .toList()));
        for (int column = 0; column < WIDTHS_IN_CHARS.size(); column++) {
            sheet.setColumnWidth(column, 256 * WIDTHS_IN_CHARS.get(column));
        }
        WorkbookStyles.fitRows(sheet);
        sheet.createFreezePane(0, 1);
    }

    /** The commands that a row can hold. Editing or deleting a row takes the place of the others. */
    static Stream<CommandTypes.CommandType> commands() {
        return CommandTypes.all().stream()
                .filter(command ->
                        !Set.of("correct", "retract", "amend-incident").contains(command.name()));
    }

    static List<String> choicesOf(Class<?> type) {
        return type.isEnum()
                ? ValueParser.choices(type)
                : type == Boolean.class || type == boolean.class ? List.of("yes", "no") : List.of();
    }

    private void howToEdit(ExportedLog log) {
        topic(
                "Change an entry",
                "",
                "Edit its row on the sheet Log, and leave its id as it is. An emptied incident is kept.");
        topic(
                "Add an entry",
                "",
                "Fill in a new row, with a new id or none. If a field below has no column yet, add one with that heading.");
        topic("Withdraw an entry", "", "Delete its row. The ledger keeps the entry, marked as retracted.");
        topic(
                "Record your edits",
                "",
                "Send this file on the Upload page with Update ticked, which shows the changes first; or run gridledger import FILE --update --reason TEXT. Export again before you edit further.");
        topic(
                "Keep remarks of your own",
                "",
                "A column whose heading is in brackets, like (Checked), is not imported.");
        topic(
                "Times",
                "at",
                "When the thing was done or published. If only the day is known, or the time is a rough one, say so under precision. "
                        + (log.clock() == MarketTime.WEM
                                ? "Times in rows that name the incident are AWST (UTC+8)."
                                : "Times are NEM time (UTC+10), unless they are marked AWST or are in a command about a WEM facility or incident."));
        topic("Lists", "", "Put commas between items, as in NSW1, QLD1. Write named values as NSW1=50; QLD1=60.");
        if (log.rows().stream().anyMatch(row -> row.containsKey(ParsedCommand.RECORDED_UNDER))) {
            topic(
                    "An earlier window",
                    ParsedCommand.RECORDED_UNDER,
                    "The window and regions that the entry speaks for, since the incident was amended after it. Editing this changes nothing. Clear it in a row that you copy.");
        }
        topic(
                "The last column",
                ParsedCommand.EXPORTED,
                "Says which entries this workbook held. Do not change it. A new row can leave it empty.");
    }

    private void topic(String topic, String field, String text) {
        styles.text(nextRow(), List.of(topic, field, "", text));
    }

    private void fields(String heading, String doc, List<Field> fields) {
        styles.heading(nextRow(), List.of(heading, "", "", doc));
        for (Field field : fields) {
            List<String> choices = choicesOf(field.rawType());
            styles.text(
                    nextRow(),
                    List.of(
                            "",
                            field.name(),
                            field.required() ? "yes" : "",
                            (field.doc() + (choices.isEmpty() ? "" : " One of: " + String.join(", ", choices) + "."))
                                    .strip()));
        }
    }

    private Row nextRow() {
        return sheet.createRow(sheet.getPhysicalNumberOfRows());
    }
}
