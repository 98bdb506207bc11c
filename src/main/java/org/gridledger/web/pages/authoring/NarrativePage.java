package org.gridledger.web.pages.authoring;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.report.incident.NarrativeDraft;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * The form on which a narrative is edited, with the report that it would give.
 *
 * @param replaces the position of the narrative that stood when editing began, or 0 if none did
 * @param preview null if the text has a mistake
 */
public record NarrativePage(
        String incident,
        String text,
        long replaces,
        List<String> problems,
        List<String> warnings,
        @Nullable Document preview) {
    public PageUrl address() {
        return PageUrl.incident(incident).under("narrative");
    }

    public List<String> sectionNames() {
        return NarrativeDraft.sectionNames();
    }
}
