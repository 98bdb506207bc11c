package org.gridledger.importing.nem.congestion;

import java.util.Locale;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** AEMO's codes, such as ENERGY and REBID. It adds new ones, so only their form is checked. */
final class AemoCodes {
    static final String ENERGY = "ENERGY";
    private static final Pattern FORM = Pattern.compile("\\w+");

    private AemoCodes() {}

    /** A damaged code would pass for some other kind of row, so it is refused. */
    static String read(String text) {
        BadInput.unless(
                FORM.matcher(text).matches(),
                Text.quoted(text) + " is not one of AEMO's codes. Use plain letters and digits, as in its own file.");
        return text.toUpperCase(Locale.ROOT);
    }
}
