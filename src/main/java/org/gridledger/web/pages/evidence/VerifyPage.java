package org.gridledger.web.pages.evidence;

import java.util.List;
import java.util.Map;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.document.Document;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.web.pages.FormField;
import org.jspecify.annotations.Nullable;

/**
 * The form that takes a bundle or a checkpoint, and what was found of the last one.
 *
 * @param ownKey the key that checks what this server signs
 * @param problems why nothing could be checked
 */
public record VerifyPage(
        VerifierKey ownKey,
        Map<String, String> typed,
        List<String> problems,
        @Nullable Outcome outcome) {
    public record Options(
            @Doc(
                    "Its signer's verifier key, if that is not this server. Get it from the signer, and never from the bundle.")
            @Nullable
            String key,

            @Doc("Also look in this server's ledger for events that a bundle leaves out. This reads the whole ledger.")
            boolean checkForOmissions) {}

    /** What was found. Its tone is good, warn or bad. */
    public record Outcome(String tone, Document found, List<String> warnings) {}

    public List<FormField> inputs() {
        return FormField.of(Field.of(Options.class), "", "", typed, problems);
    }
}
