package org.gridledger.web.pages.incident;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.app.Lookback;
import org.gridledger.binding.Field;
import org.gridledger.web.pages.FormField;

/** The form for a report in an organisation's own Word template, or without its narrative. */
public record ReportPage(String incident, Map<String, String> typed, List<String> problems) {
    static final Field NO_NARRATIVE = new Field(
            "noNarrative", boolean.class, false, "Generate every sentence, although a narrative is recorded.");

    public List<FormField> inputs() {
        return FormField.of(
                Stream.concat(Field.of(Lookback.class).stream(), Stream.of(NO_NARRATIVE))
                        .toList(),
                "The incident's market time",
                "",
                typed,
                problems);
    }
}
