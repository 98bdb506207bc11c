package org.gridledger.web.pages.authoring;

import java.util.List;
import java.util.Map;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.importing.ImportSummary;
import org.gridledger.web.pages.FormField;
import org.jspecify.annotations.Nullable;

/** The upload form, and what became of the files that it last sent. */
public record UploadPage(
        long limitBytes,
        Map<String, String> typed,
        @Nullable ImportSummary summary,
        @Nullable Preview preview) {
    /**
     * An update that awaits its author's word. The form carries the log, so the server keeps nothing meanwhile.
     *
     * @param content the file, in Base64
     * @param digest of the changes that were shown, so that no others are made
     */
    public record Preview(String name, String content, String digest, String reason) {}

    public record Options(
            @Doc("Check and count, and write nothing.") boolean dryRun,
            @Doc("Import an MMS file that has no footer.") boolean allowIncomplete,

            @Doc("Equations to keep even when they do not bind; * stands for any characters.") @Nullable
            List<String> keepConstraints,

            @Doc("This is one edited log: show what has changed, to be recorded as corrections and retractions.")
            boolean update,

            @Doc("For an update: why the log was changed.") @Nullable
            String reason) {}

    public List<FormField> inputs() {
        return FormField.of(Field.of(Options.class), FormField.clockOf(Options.class, null), "", typed);
    }
}
