package org.gridledger.report.incident;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Predicate;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.incident.lanes.LaneMark;
import org.gridledger.projections.incident.lanes.LanesQuery;
import org.gridledger.projections.incident.lanes.LanesView;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.queries.incident.TimelineExcerpt;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.queries.nem.ConditionsPresenter;

/** The timeline before, during and after the window. A note that names a section is left to that section. */
final class EventSections {
    private EventSections() {}

    static void prior(ReportData dossier, Document.Builder report) {
        events(dossier, report, "before", at -> at.isBefore(dossier.incident().from()));
    }

    static void sequence(ReportData dossier, Document.Builder report) {
        IntervalRange window = dossier.window();
        LanesView lanes = dossier.asker().ask(new LanesQuery(dossier.name(), null, null));
        if (dossier.inNem()
                && lanes.lanes().stream()
                        .flatMap(lane -> lane.tracks().stream())
                        .flatMap(track -> track.marks().stream())
                        .anyMatch(mark -> mark.kind() != LaneMark.Kind.UNKNOWN)) {
            report.add(new Block.Lanes(
                    "The incident on one time axis"
                            + (lanes.summarised() ? " (marks that would crowd are joined)" : ""),
                    lanes));
        }
        if (dossier.inNem() && ConditionsPresenter.hasAny(dossier.conditions())) {
            ConditionsSection.write(dossier.conditions(), report);
            report.subheading("The record, in order of publication");
        }
        events(dossier, report, "in", at -> !at.isBefore(window.from()) && !at.isAfter(window.to()));
        events(dossier, report, "after", at -> at.isAfter(window.to()));
    }

    private static void events(
            ReportData dossier, Document.Builder report, String part, Predicate<OffsetDateTime> when) {
        List<TimelineEntry> all = dossier.timeline().stream()
                .filter(entry -> when.test(entry.at()) && !isBareOpening(entry))
                .toList();
        TimelineExcerpt excerpt = TimelineExcerpt.of(all.stream()
                .filter(entry -> !dossier.notes().containsKey(entry.position()))
                .toList());
        Table.Builder<TimelineEntry> table = Table.of("Events " + part + " the window", excerpt.entries())
                .column("When", TimelineEntry::at)
                .column("What", TimelinePresenter::what);
        if (excerpt.entries().stream().anyMatch(entry -> entry.actor() != null)) {
            table.column("By", TimelineEntry::actor);
        }
        report.table(
                table.column("Event", entry -> Cell.events(List.of(entry.position())))
                        .build(),
                "Events " + part + " the window are not recorded"
                        + (all.isEmpty() ? "." : ", other than in authors' notes."));
        excerpt.leftOut().ifPresent(report::paragraph);
    }

    /** Opening the incident is not one of its events, unless something has been said of it. */
    private static boolean isBareOpening(TimelineEntry entry) {
        return entry.type().equals("incident-opened")
                && entry.note() == null
                && entry.status() == EntryStatus.STANDING
                && entry.disputes().isEmpty();
    }
}
