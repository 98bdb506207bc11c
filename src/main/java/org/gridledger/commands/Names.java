package org.gridledger.commands;

import org.gridledger.text.BadInput;
import org.gridledger.text.Words;

/** The rule for names that appear in web addresses and file names. */
public final class Names {
    private static final int MAX_CHARS = 120;

    private Names() {}

    public static void checkAddressable(String field, String name) {
        BadInput.unless(
                name.length() <= MAX_CHARS && !name.matches("(?s)\\.+|.*[/\\\\\\p{Cc}].*"),
                field + ": " + Words.quoted(name) + " cannot be part of a web address. Use up to " + MAX_CHARS
                        + " characters with no slashes, such as mt-piper-2014.");
    }
}
