package org.gridledger.importing.incidentlog;

import java.util.regex.Pattern;

/** A spreadsheet runs a CSV cell that starts like a formula. An exported log puts an apostrophe first, and drops it on import. */
public final class FormulaGuard {
    /** Apostrophes of the text's own count too, so that the one added can always be told from them. */
    private static final Pattern FORMULA = Pattern.compile("(?!-[\\d.]++$)'*+[-=+@]");

    private FormulaGuard() {}

    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }
}
