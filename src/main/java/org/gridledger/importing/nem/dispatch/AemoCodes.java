package org.gridledger.importing.nem.dispatch;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** AEMO's codes, such as ENERGY and REBID. It adds new ones, so only their form is checked. */
public final class AemoCodes {
    public static final String ENERGY = "ENERGY";
    private static final Pattern FORM = Pattern.compile("\\w+");

    /** Those of which a month has millions. */
    private static final Set<String> KNOWN =
            Set.copyOf(Stream.concat(DispatchTables.SERVICES.stream(), Stream.of("GEN", "LOAD", "BIDIRECTIONAL"))
                    .toList());

    private AemoCodes() {}

    /** A damaged code would pass for some other kind of row, so it is refused. */
    public static String read(String text) {
        if (text.equals(ENERGY) || KNOWN.contains(text)) {
            return text;
        }
        BadInput.unless(
                FORM.matcher(text).matches(),
                Text.quoted(text) + " is not one of AEMO's codes. Use plain letters and digits, as in its own file.");
        return text.toUpperCase(Locale.ROOT);
    }
}
