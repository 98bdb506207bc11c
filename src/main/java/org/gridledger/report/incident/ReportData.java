package org.gridledger.report.incident;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.PinnedQueries;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.Section;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Finding;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.log.CitedQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.conditions.ConditionsQuery;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.projections.nem.series.SeriesQuery;
import org.gridledger.projections.nem.series.SeriesView;
import org.jspecify.annotations.Nullable;

/** Everything that a report is written from, read at one position. */
public record ReportData(
        PinnedQueries asker,
        long position,
        Hash root,
        Lookback lookback,
        IncidentsView.Summary incident,
        List<TimelineEntry> timeline,
        Map<Long, Section> notes,
        ConditionsView conditions,
        SecurityView security,
        SeriesView series,
        ReviewsView reviews,
        AssessmentView assessment,
        List<Finding> findings) {

    public static ReportData of(LedgerEngine engine, String name, Lookback back) {
        PinnedQueries asker = engine.pinned(back);
        TimelineView timeline = asker.ask(new TimelineQuery(name));
        IncidentsView.Summary incident =
                asker.ask(new IncidentQuery(name)).incidents().get(0);
        return new ReportData(
                asker,
                timeline.position(),
                engine.ledger().root(timeline.position()),
                back,
                incident,
                timeline.entries(),
                placedNotes(asker, timeline),
                asker.ask(new ConditionsQuery(name)),
                asker.ask(new SecurityQuery(name)),
                asker.ask(new SeriesQuery(name, null, null)),
                asker.ask(new ReviewsQuery(name, null, null)),
                asker.ask(new AssessmentQuery(name)),
                asker.ask(new FindingsQuery(name)).findings());
    }

    /** Secure states, dispatch prices, reviews and scheduling errors are the NEM's alone. */
    boolean inNem() {
        return incident.market() == MarketTime.NEM;
    }

    @Nullable
    OffsetDateTime asOf() {
        return lookback.asOf();
    }

    String name() {
        return incident.incident();
    }

    IntervalRange window() {
        return new IntervalRange(incident.from(), incident.to());
    }

    /** The standing notes that name a section, by position. */
    private static Map<Long, Section> placedNotes(QueryRunner asker, TimelineView timeline) {
        List<Long> notes = timeline.entries().stream()
                .filter(entry -> entry.type().equals("note-added") && entry.status() == EntryStatus.STANDING)
                .map(TimelineEntry::position)
                .toList();
        Map<Long, Section> placed = new HashMap<>();
        for (EventView event : asker.ask(new CitedQuery(notes)).events()) {
            if (event.data() instanceof IncidentEvent.NoteAdded note && note.section() != null) {
                placed.put(event.position(), note.section());
            }
        }
        return placed;
    }
}
