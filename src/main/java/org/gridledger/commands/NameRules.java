package org.gridledger.commands;

import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The rule for names that appear in web addresses and file names. */
public final class NameRules {
    private static final int MAX_CHARS = 120;

    private NameRules() {}

    public static void checkAddressable(String field, String name) {
        BadInput.unless(
                name.length() <= MAX_CHARS && !name.matches("(?s)\\.+|.*[/\\\\\\p{Cc}].*"),
                field + ": " + Text.quoted(name) + " cannot be part of a web address. Use up to " + MAX_CHARS
                        + " characters with no slashes, such as mt-piper-2014.");
    }
}
