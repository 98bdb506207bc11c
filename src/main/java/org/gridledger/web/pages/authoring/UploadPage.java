package org.gridledger.web.pages.authoring;

import java.util.List;
import java.util.Map;
import org.gridledger.binding.Doc;
import org.gridledger.binding.Field;
import org.gridledger.importing.ImportSummary;
import org.gridledger.market.MarketTime;
import org.gridledger.web.pages.FormField;
import org.jspecify.annotations.Nullable;

/** The upload form, and what became of the files that it last sent. */
public record UploadPage(
        long limitBytes,
        Map<String, String> typed,
        @Nullable ImportSummary summary) {
    public record Options(
            @Doc("Check and count, and write nothing.") boolean dryRun,
            @Doc("Import an MMS file that has no footer.") boolean allowIncomplete,

            @Doc("Equations to keep even when they do not bind; * stands for any characters.") @Nullable
            List<String> keepConstraints) {}

    public List<FormField> inputs() {
        return FormField.of(Field.of(Options.class), MarketTime.NEM, "", typed);
    }
}
