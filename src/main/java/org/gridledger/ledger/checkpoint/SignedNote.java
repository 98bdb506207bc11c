package org.gridledger.ledger.checkpoint;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.text.BadInput;

/** Text, a blank line, and a line for each signature (C2SP signed-note). */
public record SignedNote(String text, List<Signed> signatures) {
    private static final String DASH = "\u2014 ";
    private static final Pattern LINE = Pattern.compile(DASH + "([^+\\s]+) ([A-Za-z0-9+/]{8,}={0,2})");

    /** One signature: the key's name, then its id and the signature in base64. */
    public record Signed(String name, String base64) {
        private boolean namesKey(VerifierKey key) {
            return name.equals(key.name())
                    && HexFormat.of()
                            .formatHex(bytes(), 0, VerifierKey.ID_BYTES)
                            .equals(key.id());
        }

        private boolean holds(String text, VerifierKey key) {
            byte[] bytes = bytes();
            return key.verifies(text, Arrays.copyOfRange(bytes, VerifierKey.ID_BYTES, bytes.length));
        }

        private byte[] bytes() {
            return Base64.getDecoder().decode(base64);
        }
    }

    /** Forgives what mail and editors do to line ends, since a note holds no carriage returns of its own. */
    public static SignedNote parse(String note) {
        String lines = note.strip().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
        int blank = lines.lastIndexOf("\n\n");
        BadInput.unless(
                blank > 0,
                "it is not a signed checkpoint: no signature follows a blank line. Give the whole checkpoint, as it was signed.");
        return new SignedNote(
                lines.substring(0, blank + 1),
                lines.substring(blank + 2).lines().map(SignedNote::signature).toList());
    }

    private static Signed signature(String line) {
        Matcher parts = LINE.matcher(line);
        BadInput.unless(
                parts.matches() && parts.group(2).length() % 4 == 0,
                "a signature line is cut or garbled. It starts with a long dash, so keep the checkpoint in UTF-8.");
        return new Signed(parts.group(1), parts.group(2));
    }

    /** Whether a signature claims to be this key's, rightly or not. */
    public boolean names(VerifierKey key) {
        return signatures.stream().anyMatch(signed -> signed.namesKey(key));
    }

    public boolean isSignedBy(VerifierKey key) {
        return names(key)
                && signatures.stream()
                        .filter(signed -> signed.namesKey(key))
                        .allMatch(signed -> signed.holds(text, key));
    }

    @Override
    public String toString() {
        return signatures.stream()
                .map(signed -> DASH + signed.name() + " " + signed.base64() + "\n")
                .collect(Collectors.joining("", text + "\n", ""));
    }
}
