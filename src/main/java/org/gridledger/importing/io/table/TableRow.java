package org.gridledger.importing.io.table;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Set;
import java.util.function.Function;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** A row whose cells are read by column name. A refusal names the file, line and column. */
public record TableRow(TableColumns columns, RowCells cells) {
    /** How SQL clients, R and pandas write a missing value. */
    private static final Set<String> MISSING =
            Set.of("", "NA", "N/A", "#N/A", "NULL", "null", "(null)", "\\N", "NaN", "nan", "NaT", "<NA>");

    private static final int LONGEST_MISSING =
            MISSING.stream().mapToInt(String::length).max().orElseThrow();

    private static final int DIGITS_IN_AN_INT = 10;

    static boolean isMissing(String text) {
        return text.length() <= LONGEST_MISSING && MISSING.contains(text);
    }

    public long line() {
        return cells.line();
    }

    /** Reads a cell that may be empty, or whose column may be absent. */
    public <T> @Nullable T optional(String column, Function<String, T> reading) {
        int index = columns.indexOf(column);
        String text = index == TableColumns.ABSENT ? "" : cells.text(index);
        try {
            return isMissing(text) ? null : reading.apply(text);
        } catch (BadInput e) {
            throw refusal(column, e.getMessage());
        }
    }

    public <T> T required(String column, Function<String, T> reading) {
        return present(column, optional(column, reading));
    }

    private <T> T present(String column, @Nullable T value) {
        if (value == null) {
            throw refusal(column, "there is no value. Fill it in, or remove the row.");
        }
        return value;
    }

    public String text(String column) {
        return required(column, text -> text);
    }

    public @Nullable String optionalText(String column) {
        return optional(column, text -> text);
    }

    public BigDecimal decimal(String column) {
        BigDecimal plain = plainNumber(column);
        return plain != null ? plain : required(column, this::number);
    }

    public @Nullable BigDecimal optionalDecimal(String column) {
        BigDecimal plain = plainNumber(column);
        return plain != null ? plain : optional(column, this::number);
    }

    public int integer(String column) {
        return required(column, this::wholeNumber);
    }

    public @Nullable Integer optionalInteger(String column) {
        BigDecimal plain = plainNumber(column);
        if (plain != null && plain.scale() == 0 && plain.precision() < DIGITS_IN_AN_INT) {
            return plain.intValue();
        }
        return optional(column, this::wholeNumber);
    }

    /** A time on the NEM's clock. */
    public OffsetDateTime time(String column) {
        return present(column, optionalTime(column));
    }

    public @Nullable OffsetDateTime optionalTime(String column) {
        return columns.times.in(this, column);
    }

    public DispatchInterval interval(String column) {
        return present(column, columns.intervals.in(this, column));
    }

    public Region region(String column) {
        return required(column, Region::parse);
    }

    /** {@code prices.csv:14}. */
    public String place() {
        return columns.file().place() + ":" + line();
    }

    public BadInput refusal(String column, String problem) {
        int index = columns.indexOf(column);
        String name = index == TableColumns.ABSENT ? column : columns.names().get(index);
        return new BadInput(place() + ": column " + name + ": " + problem);
    }

    private @Nullable BigDecimal plainNumber(String column) {
        int index = columns.indexOf(column);
        return index == TableColumns.ABSENT
                ? null
                : columns.file().conventions().plainNumber(cells, index);
    }

    private BigDecimal number(String text) {
        return columns.file().conventions().number(text);
    }

    private int wholeNumber(String text) {
        try {
            return number(text).intValueExact();
        } catch (ArithmeticException e) {
            throw new BadInput(Text.quoted(text) + " is not a whole number.");
        }
    }
}
