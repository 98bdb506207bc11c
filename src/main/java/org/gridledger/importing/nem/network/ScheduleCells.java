package org.gridledger.importing.nem.network;

import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.Identifiers;
import org.jspecify.annotations.Nullable;

/** Reads the cells of AEMO's hand-entered schedules, whose times need not be on a boundary and may never end. */
final class ScheduleCells {
    static final String CHANGED = "LASTCHANGED";

    /** AEMO writes "no end" as a date in 2999 or 9999. */
    private static final Pattern NEVER = Pattern.compile("(?<![\\d.])[29]999(?!\\d)|\\d\\.[29]999(?= |$)");

    private ScheduleCells() {}

    /** A time, or null if there is none or it stands for never. */
    static @Nullable OffsetDateTime end(TableRow row, String column) {
        String text = row.optionalText(column);
        return text == null || NEVER.matcher(text).find() ? null : row.time(column);
    }

    /** The interval that ends at a time, or else the one running then. */
    static DispatchInterval intervalAt(OffsetDateTime time) {
        return DispatchInterval.containing(time.minusSeconds(1));
    }

    static OffsetDateTime changedOr(TableRow row, OffsetDateTime otherwise) {
        return Objects.requireNonNullElse(row.optionalTime(CHANGED), otherwise);
    }

    static String identifier(TableRow row, String column) {
        return row.required(column, Identifiers::plain);
    }
}
