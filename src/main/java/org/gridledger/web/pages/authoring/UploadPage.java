package org.gridledger.web.pages.authoring;

import java.util.List;
import java.util.Map;
import org.gridledger.app.Attachment;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.importing.ImportSummary;
import org.gridledger.text.Text;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.pages.FormField;
import org.jspecify.annotations.Nullable;

/**
 * The forms that send files, and what became of those last sent.
 *
 * @param problems the mistakes in what was typed
 */
public record UploadPage(
        long limitBytes,
        Map<String, String> typed,
        List<String> problems,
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

    static UploadPage form(RequestLimits limits, Map<String, String> typed, List<String> problems) {
        return new UploadPage(limits.uploadBytes(), typed, problems, null, null);
    }

    public List<FormField> inputs() {
        return FormField.of(
                Field.of(Options.class),
                FormField.clockOf(Options.class, null),
                "",
                typed,
                preview == null ? problems : List.of());
    }

    public List<FormField> attachmentInputs() {
        return FormField.of(Attachment.FIELDS, "The incident's market time", "", typed, problems);
    }

    /** The mistakes in the form, or else why its files were refused. */
    public List<String> refusals() {
        return summary == null || !problems.isEmpty() ? problems : summary.errors();
    }

    /** What became of the files, in a few words. */
    public String outcome(ImportSummary result) {
        if (result.added() == 0 && result.duplicates() > 0 && result.errors().isEmpty()) {
            return "All of this is in the ledger already";
        }
        return Text.count(result.added(), "event")
                + (result.dryRun() ? " would be added; nothing was written" : " added");
    }
}
