package org.gridledger.web.pages.incident;

import java.util.List;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.text.BadInput;
import org.gridledger.web.pages.BoundForm;
import org.gridledger.web.pages.PageQueries;
import org.jspecify.annotations.Nullable;

/**
 * What an incident's record gained, and what its conclusions became, between two ledger positions.
 *
 * @param added the entries of its timeline that were recorded between them
 */
public record ChangesPage(
        IncidentsView.Summary summary,
        long since,
        long position,
        List<TimelineEntry> added,
        List<SectionDifference> differences,
        BoundForm<Between> form) {
    /** By default, from just before the last entry of the timeline was recorded, up to now. */
    public record Between(@Nullable Long since, @Nullable Long position, boolean allRows) {}

    /** Positions that cannot be compared give the usual comparison, with the mistake beside them. */
    static ChangesPage of(PageQueries answers, String incident, BoundForm<Between> form) {
        try {
            return compared(answers, incident, form);
        } catch (BadInput refused) {
            return compared(answers, incident, form.refusing(new Between(null, null, false), "since", refused));
        }
    }

    private static ChangesPage compared(PageQueries answers, String incident, BoundForm<Between> form) {
        Between between = form.value();
        long position = answers.position(between.position());
        QueryRunner later = answers.at(position);
        List<TimelineEntry> entries = later.ask(new TimelineQuery(incident)).entries();
        long since = between.since() != null
                ? answers.position(between.since())
                : entries.stream().mapToLong(TimelineEntry::position).max().orElse(1) - 1;
        BadInput.unless(since <= position, "Position " + since + " comes after " + position + ". Swap the two.");
        return new ChangesPage(
                IncidentPage.summaryOf(later, incident),
                since,
                position,
                entries.stream().filter(entry -> entry.position() > since).toList(),
                SectionDifference.between(
                        IncidentSections.all(answers.at(since), incident), IncidentSections.all(later, incident)),
                form);
    }
}
