package org.gridledger.queries.incident;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.IncidentsView.Summary;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.log.EventsView;
import org.gridledger.projections.incident.replay.ReplayView;
import org.gridledger.projections.incident.replay.ReplayView.Step;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Incidents and their events, in words. */
public final class TimelinePresenter {
    private TimelinePresenter() {}

    public static Document incidents(IncidentsView view) {
        Table table = Table.of("", view.incidents())
                .column("Incident", incident -> Cell.named("incident", incident.incident()))
                .column("From", Summary::from)
                .column("To", Summary::to)
                .column("Regions", Summary::regions)
                .column("Title", Summary::title)
                .build();
        return Document.titled("Incidents")
                .table(table, "No incident is open. Start one with open-incident.")
                .build();
    }

    public static Document events(EventsView view) {
        Table.Builder<EventView> table = Table.of("", view.events())
                .column("Event", event -> Cell.events(List.of(event.position())))
                .column("When", event -> Cell.time(event.at(), event.precision()))
                .column("What", event -> marked(event.status(), event.summary()))
                .column("Source", EventView::source);
        Document.Builder document = Document.titled("Events").table(table.build(), "There are none.");
        if (view.next() != null) {
            document.paragraph("There are more, after position " + view.next() + ".")
                    .hint("Continue with --after " + view.next() + ".");
        }
        return document.sheet(table.column("Type", EventView::type)
                        .column("Actor", EventView::actor)
                        .column("Recorded", EventView::recordedAt)
                        .build())
                .build();
    }

    public static Document timeline(TimelineView view) {
        return Document.titled("Timeline: " + view.title())
                .detail("Window", MarketTime.span(view.from(), view.to()))
                .table(entries(view.entries(), view.localTime()).build())
                .sheet(entries(view.entries(), view.localTime())
                        .column("Type", TimelineEntry::type)
                        .column("Actor", TimelineEntry::actor)
                        .column("Status", TimelineEntry::status)
                        .column("Notice text", TimelineEntry::text)
                        .build())
                .build();
    }

    /** The usual columns of a timeline, to which more can be added. */
    public static Table.Builder<TimelineEntry> entries(List<TimelineEntry> entries) {
        return entries(entries, null);
    }

    /** The same, with a region's own time too if one is named. */
    public static Table.Builder<TimelineEntry> entries(List<TimelineEntry> entries, @Nullable Region local) {
        Table.Builder<TimelineEntry> table =
                Table.of("", entries).column("Event", entry -> Cell.events(List.of(entry.position())));
        // A column for each clock that the entries use, so that every column reads in order.
        for (MarketTime clock : MarketTime.values()) {
            if (entries.isEmpty()
                    ? clock == MarketTime.NEM
                    : entries.stream().anyMatch(entry -> MarketTime.keeping(entry.at()) == clock)) {
                table.column(clock + " time", entry -> when(entry, clock.of(entry.at())));
            }
        }
        if (local != null) {
            table.column(local.place() + " time", entry -> localTime(entry, local));
        }
        return table.column("What", TimelinePresenter::what).column("Source", TimelineEntry::source);
    }

    /** It shows its offset unless that is NEM time's, so the hour that daylight saving repeats can be told apart. */
    private static Cell localTime(TimelineEntry entry, Region region) {
        return when(entry, entry.at().atZoneSameInstant(region.zone()).toOffsetDateTime());
    }

    /** An entry's time, as precisely as it is known. */
    public static Cell when(TimelineEntry entry) {
        return Cell.time(entry.at(), entry.precision());
    }

    /** A day is the same day on any clock. */
    private static Cell when(TimelineEntry entry, OffsetDateTime onAnotherClock) {
        return entry.precision().hasClock() ? Cell.time(onAnotherClock, entry.precision()) : when(entry);
    }

    /** An entry with its note, and anything that has been said of it since. */
    public static String what(TimelineEntry entry) {
        StringBuilder what = new StringBuilder(marked(entry.status(), Text.sentence(entry.summary())));
        if (entry.says() != null) {
            what.append(' ').append(Text.sentence(entry.says()));
        }
        if (entry.note() != null) {
            what.append(' ').append(Text.sentence(entry.note()));
        }
        if (entry.supersededBy() != null) {
            what.append(" [see #").append(entry.supersededBy()).append(']');
        }
        entry.disputes()
                .forEach(dispute -> what.append(" [disputed by #")
                        .append(dispute.position())
                        .append(']'));
        entry.cancelledBy()
                .forEach(notice -> what.append(" [cancelled by #")
                        .append(notice.position())
                        .append(']'));
        return what.toString();
    }

    public static Document replay(ReplayView view) {
        Table.Builder<Step> table = Table.of("", view.steps())
                .column("Event", step -> Cell.events(List.of(step.position())))
                .column("When", step -> Cell.time(step.at(), step.precision()))
                .column("What happened", step -> marked(step.status(), step.summary()))
                .column("What changed", step -> String.join("\n", step.changes()));
        return Document.titled("Replay: " + view.title())
                .table(table.build())
                .sheet(table.column("Secure state", Step::secureState)
                        .column("Verdict", Step::verdict)
                        .build())
                .build();
    }

    /** A summary, flagged if its event no longer stands. */
    public static String marked(EntryStatus status, String summary) {
        return status == EntryStatus.STANDING ? summary : "[" + Text.of(status) + "] " + summary;
    }
}
