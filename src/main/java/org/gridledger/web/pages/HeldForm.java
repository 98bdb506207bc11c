package org.gridledger.web.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * A form that could not be taken, which a page carries until it can be sent again. The server keeps nothing meanwhile.
 *
 * @param action where it was sent
 * @param fields what it held, without its key
 */
public record HeldForm(String action, Map<String, String> fields) {
    static final String ATTRIBUTE = HeldForm.class.getName();

    /** What the narrative's form sends that nobody typed. */
    private static final Set<String> NOT_TYPED = Set.of("replaces", "record", "inherit");

    /** Takes the fields as a browser encodes them. */
    public static HeldForm of(String action, String encoded) {
        Map<String, String> fields = FormValues.in(encoded);
        fields.remove(CsrfGuard.FIELD);
        return new HeldForm(action, fields);
    }

    public String encoded() {
        return new PageUrl("", fields).href().replaceFirst("^\\?", "");
    }

    /** What its author should see before sending it, by label. */
    public Map<String, String> shown() {
        Map<String, String> shown = new LinkedHashMap<>();
        fields.forEach((name, value) -> {
            if (!NOT_TYPED.contains(name)) {
                shown.put(FormField.labelOf(name.replace('.', ' ')), value);
            }
        });
        return shown;
    }
}
