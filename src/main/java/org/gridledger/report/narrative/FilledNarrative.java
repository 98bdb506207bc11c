package org.gridledger.report.narrative;

import java.util.List;
import java.util.Set;
import org.gridledger.document.Block;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A narrative as blocks, with the ledger's figures in it.
 *
 * @param title its opening first-level heading, if it has one
 * @param sections the names of the generated sections that it places
 * @param cited the positions of the events that it cites
 * @param mistakes each with its line; a figure that has one is printed as unknown
 */
public record FilledNarrative(
        @Nullable String title,
        List<Block> blocks,
        Set<String> sections,
        Set<Long> cited,
        List<String> mistakes,
        List<String> warnings) {

    /**
     * Reads a narrative, and fills it from the ledger. Only one that is past a limit is refused here.
     *
     * @param file where it came from, for messages; null to give only line numbers
     */
    public static FilledNarrative of(
            String text,
            @Nullable String file,
            QueryRunner asker,
            IncidentsView.Summary incident,
            NarrativeSections sections) {
        return new NarrativeReader(
                        text,
                        new NarrativeMessages(file),
                        new LedgerFigures(asker, incident),
                        new AttachedPictures(asker),
                        sections)
                .read();
    }

    /** The same, unless it has a mistake. */
    public FilledNarrative refusingMistakes() {
        if (!mistakes.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, mistakes);
        }
        return this;
    }
}
