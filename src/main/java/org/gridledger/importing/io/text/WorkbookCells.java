package org.gridledger.importing.io.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.NumberToTextConverter;

/** A workbook's cells as text. They are read by value, not as they are displayed, so no regional setting can swap a date. */
public final class WorkbookCells {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private WorkbookCells() {}

    public static List<String> textsOf(Row row) {
        List<String> texts = new ArrayList<>();
        for (Cell cell : row) {
            String text = textOf(cell);
            if (!text.isEmpty()) {
                texts.addAll(Collections.nCopies(cell.getColumnIndex() - texts.size(), ""));
                texts.add(text);
            }
        }
        return texts;
    }

    /** The month of a date that is shown without its day, which is what Excel makes of {@code 2016-08}. */
    public static Optional<String> monthShownIn(Cell cell) {
        return typeOf(cell) == CellType.NUMERIC
                        && DateUtil.isCellDateFormatted(cell)
                        && cell.getCellStyle().getDataFormatString().matches("(?i)[^dh]*")
                ? Optional.of(timeOf(cell))
                        .filter(day -> day.matches("\\d{4}-\\d\\d-01"))
                        .map(day -> day.substring(0, day.lastIndexOf('-')))
                : Optional.empty();
    }

    private static String textOf(Cell cell) {
        return switch (typeOf(cell)) {
            case STRING -> cell.getStringCellValue().replace('\u00a0', ' ').strip();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? timeOf(cell)
                        : new BigDecimal(NumberToTextConverter.toText(cell.getNumericCellValue())).toPlainString();
            default -> "";
        };
    }

    /** Excel holds a time as a fraction of a day, so 09:00 can be a hair short of it. Under 1, there is no date. A midnight that is shown as a date alone is a day. */
    private static String timeOf(Cell cell) {
        LocalDateTime time =
                cell.getLocalDateTimeCellValue().plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        if (cell.getNumericCellValue() < 1) {
            return time.toLocalTime().toString();
        }
        boolean showsHours = cell.getCellStyle()
                .getDataFormatString()
                .toLowerCase(Locale.ROOT)
                .contains("h");
        return !showsHours && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : TIME.format(time);
    }

    public static CellType typeOf(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }
}
