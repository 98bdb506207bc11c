package org.gridledger.importing.io.text;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How one file writes numbers and dates. Show it every row first: {@code 1,234} and {@code 01/02/2024} can only be
 * read in the light of the file's other values.
 */
public final class NumberAndDateFormat {
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d+)?");
    private static final Pattern COMMA_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d+)?");
    private static final Pattern SPACED = Pattern.compile("[-+]?[1-9]\\d{0,2}([\\h']\\d{3}){1,9}([.,]\\d+)?");
    private static final Pattern ONE_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern NUMERIC_DATE = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]\\d{4}(?!\\d)");
    private static final int SHORTEST_DATE = "1/1/2000".length();
    private static final int MONTHS = 12;
    private static final int DIGITS_IN_A_LONG = 18;

    private final char delimiter;
    private final Set<Integer> days = new HashSet<>();
    private final Set<Integer> months = new HashSet<>();
    private boolean decimalPoints;
    private boolean decimalCommas;
    private boolean dayFirst;
    private @Nullable String doubtfulDate;
    private @Nullable String doubtfulNumber;

    /** Whether text cells were seen too. One such as "71,72" must not be enough to turn a price of 1.234 into 1234. */
    private boolean sawWholeRows;

    public NumberAndDateFormat(char delimiter) {
        this.delimiter = delimiter;
    }

    public void observe(RowCells row) {
        sawWholeRows = true;
        boolean numbersSettled = decimalPoints && (decimalCommas || delimiter == ',');
        for (int cell = 0; cell < row.size(); cell++) {
            if (numbersSettled && row.savedLength(cell) < SHORTEST_DATE) {
                continue;
            }
            int start = row.contentStart(cell);
            int end = row.contentEnd(cell);
            if (!numbersSettled) {
                observeNumber(row, cell, start, end);
            }
            if (!dayFirst && end - start >= SHORTEST_DATE && startsLikeDayAndMonth(row.bytes, start)) {
                observeDate(row.text(cell));
            }
        }
    }

    private void observeNumber(RowCells row, int cell, int start, int end) {
        int points = 0;
        int commas = 0;
        byte last = 0;
        for (int i = start; i < end; i++) {
            byte b = row.bytes[i];
            if (b == '.' || b == ',') {
                points += b == '.' ? 1 : 0;
                commas += b == ',' ? 1 : 0;
                last = b;
            } else if ((b < '0' || b > '9') && b != ' ' && !(b == '-' && i == start)) {
                return;
            }
        }
        boolean news = last == '.'
                ? points == 1 ? !decimalPoints : !decimalCommas
                : last == ',' && (commas == 1 ? !decimalCommas : !decimalPoints);
        if (news) {
            observeNumber(row.text(cell));
        }
    }

    /** Takes a value that is written as a number. */
    public void observeNumber(String text) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (mark < 0) {
            return;
        }
        boolean point = text.charAt(mark) == '.';
        if (COULD_BE_THOUSANDS.matcher(text).matches()) {
            doubtfulNumber = doubtfulNumber == null && point ? text : doubtfulNumber;
        } else if (text.indexOf(text.charAt(mark)) == mark) {
            decimalPoints |= point;
            decimalCommas |= !point;
        } else {
            // A mark that comes twice separates thousands, so the other marks decimals.
            decimalCommas |= COMMA_DECIMAL.matcher(text).matches();
            decimalPoints |= POINT_DECIMAL.matcher(text).matches();
        }
    }

    /** Whether the numbers so far show that a point marks decimals. */
    public boolean hasOnlyDecimalPoints() {
        return decimalPoints && !decimalCommas;
    }

    public boolean hasDecimalCommas() {
        return decimalCommas;
    }

    /** Whether a number's one separator could mark either decimals or thousands, as in {@code 1.234}. */
    public static boolean couldBeThousands(String text) {
        return COULD_BE_THOUSANDS.matcher(text).matches();
    }

    private static boolean startsLikeDayAndMonth(byte[] bytes, int start) {
        int first = isDateMark(bytes[start + 1]) ? start + 1 : start + 2;
        return isDateMark(bytes[first]) && (bytes[first + 2] == bytes[first] || bytes[first + 3] == bytes[first]);
    }

    private static boolean isDateMark(byte b) {
        return b == '/' || b == '-' || b == '.';
    }

    /** Takes a value that may start with a date such as {@code 01/02/2024}. */
    public void observeDate(String text) {
        if (text.length() > 2 && Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2))) {
            return;
        }
        Matcher date = NUMERIC_DATE.matcher(text);
        if (date.lookingAt()) {
            int day = Integer.parseInt(date.group(1));
            int month = Integer.parseInt(date.group(2));
            dayFirst |= day > MONTHS;
            days.add(day);
            months.add(month);
            if (day != month && doubtfulDate == null) {
                doubtfulDate = date.group();
            }
        }
    }

    /** A short cut for a cell such as {@code -12.50}, which decodes no text. Null if the cell is anything else. */
    public @Nullable BigDecimal plainNumber(RowCells row, int cell) {
        int start = row.contentStart(cell);
        int end = row.contentEnd(cell);
        if (decimalCommas || end == start || end - start > DIGITS_IN_A_LONG) {
            return null;
        }
        boolean negative = row.bytes[start] == '-';
        int first = negative ? start + 1 : start;
        int point = end;
        long digits = 0;
        for (int i = first; i < end; i++) {
            byte b = row.bytes[i];
            if (b >= '0' && b <= '9') {
                digits = digits * 10 + (b - '0');
            } else if (b == '.' && point == end && i > first) {
                point = i;
            } else {
                return null;
            }
        }
        int scale = Math.max(0, end - point - 1);
        for (; scale > 0 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return first == end ? null : BigDecimal.valueOf(negative ? -digits : digits, scale);
    }

    /** Reads a number with a decimal point or comma, and any thousands separators. */
    public BigDecimal number(String text) {
        if (SPACED.matcher(text).matches()) {
            return Decimals.parse(text.replaceAll("[\\h']", "").replace(',', '.'));
        }
        boolean hasComma = text.indexOf(',') >= 0;
        if (!hasComma && !decimalCommas) {
            return Decimals.parse(text);
        }
        if (COULD_BE_THOUSANDS.matcher(text).matches()) {
            return Decimals.parse(withoutDoubtfulMark(text));
        }
        if (POINT_DECIMAL.matcher(text).matches()) {
            return Decimals.parse(text.replace(",", ""));
        }
        boolean commaDecimal =
                COMMA_DECIMAL.matcher(text).matches() || ONE_COMMA.matcher(text).matches();
        return Decimals.parse(commaDecimal ? text.replace(".", "").replace(',', '.') : text);
    }

    private String withoutDoubtfulMark(String text) {
        if (decimalPoints == decimalCommas || (sawWholeRows && text.indexOf('.') >= 0)) {
            throw new BadInput(Text.quoted(text) + " is ambiguous: its separator could mark decimals or thousands."
                    + " Save the file with decimal points and no thousands separators.");
        }
        return decimalCommas ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
    }

    /** The warnings on what had to be assumed about the file's dates and numbers. */
    public List<String> doubts() {
        return Stream.concat(dateDoubt().stream(), numberDoubt().stream()).toList();
    }

    /** Spreadsheets separate cells with semicolons where the comma marks decimals, and there a point marks thousands. */
    private Optional<String> numberDoubt() {
        return delimiter != ';' || decimalPoints || decimalCommas || doubtfulNumber == null
                ? Optional.empty()
                : Optional.of(
                        "numbers such as " + doubtfulNumber
                                + " were read with a decimal point, and nothing in the file confirms that. If the point marks thousands, write them without it.");
    }

    /** A warning, if the file has dates such as 01/02/2024 and none that shows the day comes first. */
    private Optional<String> dateDoubt() {
        return dayFirst || doubtfulDate == null
                ? Optional.empty()
                : Optional.of("dates such as " + doubtfulDate + " were read day first, and nothing in the file"
                        + " confirms that order. If they are month first, write them like 2014-05-22 09:00.");
    }

    /** Refuses a run of market data whose dates, read day first, fall on the same day of several months. */
    public void refuseMonthFirstSeries() {
        if (!dayFirst && days.size() == 1 && months.size() > 1) {
            throw new BadInput("dates such as " + doubtfulDate + " look month first, since only their second number"
                    + " changes, but dates are read day first. Write them like 2014-05-22 09:00.");
        }
    }
}
