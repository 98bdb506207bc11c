package org.gridledger.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** The numbers by which AEMO names things, such as notices and outages. */
public final class Identifiers {
    private static final Pattern WHOLE_NUMBER =
            Pattern.compile("\\d{1,18}(?:[.,' ]\\d{3}){0,5}(?:[.,]0{1,2}|[.,]0{4,20})?");
    private static final Pattern WITH_EXPONENT = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE]\\+?\\d{1,2}");

    /** Three zeros are a group of thousands, unless more than three digits come before them. */
    private static final String ZERO_DECIMALS = "[.,](?:0{1,2}|0{4,20})$|(?<=\\d{4})[.,]000$";

    private Identifiers() {}

    /** One as AEMO writes it, without the ".0", thousands separators or exponent that other programs add. Other text is kept. */
    public static String plain(String saved) {
        String text = Normalizer.normalize(saved, Normalizer.Form.NFKC);
        if (WHOLE_NUMBER.matcher(text).matches()) {
            return text.replaceFirst(ZERO_DECIMALS, "").replaceAll("\\D", "");
        }
        if (!WITH_EXPONENT.matcher(text).matches()) {
            return saved;
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        BadInput.unless(
                number.scale() >= 0,
                Text.quoted(saved) + " may have lost its last digits. Save the column as whole numbers.");
        return number.stripTrailingZeros().toPlainString();
    }
}
