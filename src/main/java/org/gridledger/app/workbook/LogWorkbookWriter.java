package org.gridledger.app.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridledger.app.logs.ExportedLog;
import org.gridledger.binding.Field;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.EntryFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Writes an exported log as a workbook to be edited: real dates and numbers, drop-down lists, and a sheet of help. */
public final class LogWorkbookWriter {
    /** The workbook must be small enough to be imported again. */
    private static final int MAX_CELLS = 60_000;

    /** A spreadsheet keeps no more of a number than this, so a longer one is written as text. */
    private static final int MAX_DIGITS = 15;

    private static final int SPARE_ROWS = 1000;
    private static final int MAX_WIDTH_CHARS = 50;
    private static final String TIME = "yyyy-mm-dd hh:mm";
    private static final Pattern BARE_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d( \\d\\d:\\d\\d(:\\d\\d)?)?");

    /** What XML cannot hold, and text that looks like Excel's escape for it, such as _x0001_. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\p{Cc}\\ufffe\\uffff&&[^\\n\\t]]");

    private final ExportedLog log;
    private final Workbook book;
    private final WorkbookStyles styles;
    private final List<String> columns;

    /** By column, the types that it has in any command. */
    private final Map<String, Set<Class<?>>> types = new HashMap<>();

    private LogWorkbookWriter(ExportedLog log, Workbook book) {
        this.log = log;
        this.book = book;
        this.styles = new WorkbookStyles(book);
        CommandTypes.all()
                .forEach(command -> ParsedCommand.fieldsOf(command.type())
                        .forEach(field -> types.computeIfAbsent(field.name(), any -> new LinkedHashSet<>())
                                .add(field.rawType())));
        this.columns = log.columns(Stream.concat(
                        log.rows().stream().map(row -> row.getOrDefault("command", "")), Stream.of("add-note"))
                .distinct()
                .flatMap(command -> Field.of(CommandTypes.named(command).type()).stream())
                .map(Field::name)
                .toList());
    }

    public static byte[] xlsx(ExportedLog log) {
        BadInput.unless(
                log.rows().stream().mapToLong(Map::size).sum() <= MAX_CELLS,
                "the log has " + Text.count(log.rows().size(), "row")
                        + ", too many for a workbook to be imported again. Export it as .csv.");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new XSSFWorkbook()) {
            new LogWorkbookWriter(log, book).write();
            book.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private void write() {
        Sheet sheet = book.createSheet("Log");
        WorkbookHelp.write(log, book.createSheet("Help"), styles);
        Sheet lists = book.createSheet("Lists");
        book.setSheetHidden(book.getSheetIndex(lists), true);
        styles.heading(sheet.createRow(0), columns);
        for (Map<String, String> fields : log.rows()) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            fields.forEach((field, value) ->
                    put(row.createCell(columns.indexOf(field)), value, ExportedLog.typeOf(fields, field)));
        }
        for (int column = 0; column < columns.size(); column++) {
            String field = columns.get(column);
            int longest = log.rows().stream()
                    .mapToInt(row -> row.getOrDefault(field, "").length())
                    .max()
                    .orElse(0);
            Set<Class<?>> held = types.getOrDefault(field, Set.of(String.class));
            boolean times = held.stream().allMatch(EntryFields::isTime);
            sheet.setColumnWidth(
                    column,
                    256
                            * (Math.min(
                                            MAX_WIDTH_CHARS,
                                            Math.max(Math.max(longest, field.length() + 2), times ? TIME.length() : 0))
                                    + 3));
            sheet.setDefaultColumnStyle(
                    column,
                    styles.of(times ? TIME : held.equals(Set.of(String.class)) ? WorkbookStyles.TEXT : "General"));
            offerChoices(sheet, lists, column, choicesFor(field, held));
        }
        WorkbookStyles.fitRows(sheet);
        sheet.createFreezePane(2, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, log.rows().size(), 0, columns.size() - 1));
    }

    private void put(Cell cell, String value, Class<?> type) {
        CellStyle style = styles.of(WorkbookStyles.TEXT);
        if ((EntryFields.isTime(type) || type == LocalDate.class)
                && BARE_TIME.matcher(value).matches()) {
            boolean day = MarketTime.isDateAlone(value);
            cell.setCellValue(LocalDateTime.parse((day ? value + " 00:00" : value).replace(' ', 'T')));
            style = styles.of(day ? "yyyy-mm-dd" : value.length() > TIME.length() ? TIME + ":ss" : TIME);
        } else if (Number.class.isAssignableFrom(type) && new BigDecimal(value).precision() <= MAX_DIGITS) {
            cell.setCellValue(Double.parseDouble(value));
            style = styles.of("General");
        } else {
            String escaped = TO_ESCAPE
                    .matcher(value)
                    .replaceAll(found -> String.format(
                            Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
            BadInput.unless(
                    escaped.length() <= SpreadsheetVersion.EXCEL2007.getMaxTextLength(),
                    "the text " + Text.quoted(value) + " is too long for a workbook's cell. Export the log as .yaml.");
            cell.setCellValue(escaped);
        }
        cell.setCellStyle(style);
    }

    /** A column can serve several commands. It offers the choices of those in the log, or else of all that have it. */
    private List<String> choicesFor(String field, Set<Class<?>> held) {
        if (field.equals("command")) {
            return WorkbookHelp.commands().map(CommandTypes.CommandType::name).toList();
        }
        Set<Class<?>> used = log.rows().stream()
                .filter(row -> row.containsKey(field))
                .map(row -> ExportedLog.typeOf(row, field))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return (used.isEmpty() ? held : used)
                .stream()
                        .flatMap(type -> WorkbookHelp.choicesOf(type).stream())
                        .distinct()
                        .toList();
    }

    /** Another value gets a warning and is let in, since a command that the log has not used yet may need it. */
    private void offerChoices(Sheet sheet, Sheet lists, int column, List<String> choices) {
        if (choices.isEmpty()) {
            return;
        }
        for (int i = 0; i < choices.size(); i++) {
            (lists.getRow(i) == null ? lists.createRow(i) : lists.getRow(i))
                    .createCell(column)
                    .setCellValue(choices.get(i));
        }
        String letter = CellReference.convertNumToColString(column);
        DataValidationHelper validations = sheet.getDataValidationHelper();
        DataValidation list = validations.createValidation(
                validations.createFormulaListConstraint("Lists!$" + letter + "$1:$" + letter + "$" + choices.size()),
                new CellRangeAddressList(1, log.rows().size() + SPARE_ROWS, column, column));
        list.setErrorStyle(DataValidation.ErrorStyle.WARNING);
        list.createErrorBox("Not in the list", "The sheet Help gives the values that each command takes.");
        list.setShowErrorBox(true);
        sheet.addValidationData(list);
    }
}
