package org.gridledger.report.incident;

import org.jspecify.annotations.Nullable;

/** Which narrative a report is written from. */
public sealed interface NarrativeChoice {
    /** The one that stands in the ledger, if there is one. */
    record Standing() implements NarrativeChoice {}

    /** None, so that every sentence is generated. */
    record Omitted() implements NarrativeChoice {}

    /** A text that need not be recorded. Its file, if it has one, is named in messages. */
    record Preview(String text, @Nullable String file) implements NarrativeChoice {}
}
