package org.gridledger.report.incident;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.events.IncidentEvent.Section;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.queries.AnswerFootnote;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.text.Text;

/** Puts the report's sections in order, each ending with the notes that name it. */
public final class IncidentReport {
    private final ReportData dossier;
    private final Document.Builder report;
    private int sections;

    private IncidentReport(ReportData dossier) {
        this.dossier = dossier;
        this.report =
                Document.titled("Market event report: " + dossier.incident().title());
    }

    public static Document of(ReportData dossier) {
        return new IncidentReport(dossier).write();
    }

    private Document write() {
        List<Document> further = QueryCatalog.sections(dossier.asker(), dossier.name());
        particulars();
        AnswerFootnote.hindsight(dossier.asker().hindsight()).forEach(report::add);
        section(
                "Summary",
                Section.SUMMARY,
                (same, summary) -> SummarySection.write(
                        same, further.stream().map(this::subjectOf).toList(), summary));
        section("Prior events", Section.PRIOR_EVENTS, EventSections::prior);
        section("Sequence of events", Section.SEQUENCE_OF_EVENTS, EventSections::sequence);
        if (dossier.inNem()) {
            section("Power system outcomes", Section.POWER_SYSTEM_OUTCOMES, PowerSystemSection::write);
            section("Market outcomes", Section.MARKET_OUTCOMES, MarketSection::write);
            section("Scheduling error assessment", Section.ASSESSMENT, AssessmentSection::write);
            section("Findings and open questions", Section.FINDINGS, FindingsSection::write);
            if (!further.isEmpty()) {
                heading("Further analysis");
                further.forEach(this::embed);
            }
        } else {
            heading("Facilities and their outages");
            if (further.isEmpty()) {
                report.paragraph("The facilities concerned are not recorded.");
            }
            further.forEach(this::embed);
            notes(EnumSet.of(Section.POWER_SYSTEM_OUTCOMES, Section.MARKET_OUTCOMES, Section.ASSESSMENT));
            section("Findings", Section.FINDINGS, FindingsSection::findings);
        }
        EvidenceAppendix.write(dossier, report);
        NoticeAppendix.write(dossier, report);
        return report.build();
    }

    private void particulars() {
        IncidentsView.Summary incident = dossier.incident();
        report.detail("Incident", incident.incident());
        if (dossier.inNem()) {
            report.detail(
                            "Window",
                            dossier.window().plain() + " ("
                                    + Text.count(dossier.window().count(), "dispatch interval") + ")")
                    .detail(
                            "Regions",
                            incident.regions().isEmpty()
                                    ? "All"
                                    : Text.list(incident.regions().stream()
                                            .map(region -> region.place() + " (" + region + ")")
                                            .toList()));
        } else {
            report.detail("Market", "Wholesale Electricity Market (WEM), Western Australia")
                    .detail("Window", dossier.window().plain());
        }
        if (!incident.constraints().isEmpty()) {
            report.detail("Constraints", incident.constraints());
        }
        report.detail("Ledger position", Long.toString(dossier.position()));
        if (dossier.asOf() != null) {
            report.detail(dossier.lookback().strict() ? "Exactly as it stood at" : "As known at", dossier.asOf());
        }
        report.paragraph(
                MarketTime.LEGEND
                        + (dossier.inNem()
                                ? " A dispatch interval is named by its end."
                                : " A trading interval is named by its start.")
                        + " A number after # is an event's position in the ledger; the appendix gives its source. \"Not recorded\" means that the ledger holds nothing on the point, not that nothing happened.");
    }

    private void heading(String title) {
        report.heading(++sections + ". " + title);
    }

    private void section(String title, Section section, BiConsumer<ReportData, Document.Builder> words) {
        heading(title);
        words.accept(dossier, report);
        notes(EnumSet.of(section));
    }

    private void notes(Set<Section> named) {
        List<TimelineEntry> notes = dossier.timeline().stream()
                .filter(entry -> named.contains(dossier.notes().get(entry.position())))
                .toList();
        if (!notes.isEmpty()) {
            report.subheading("Authors' notes");
        }
        for (TimelineEntry note : notes) {
            String by = (note.actor() == null ? "" : note.actor() + ", ") + MarketTime.plain(note.at());
            report.paragraph(
                    by + ": " + TimelinePresenter.what(note),
                    Stream.concat(
                                    Stream.of(new Evidence(
                                            note.position(), note.type(), note.at(), note.source(), note.summary())),
                                    note.disputes().stream())
                            .toList());
        }
    }

    private String subjectOf(Document part) {
        return part.title().replaceFirst(": " + Pattern.quote(dossier.name()) + "$", "");
    }

    /** Another area's document, a level down. The appendix takes over its citations. */
    private void embed(Document part) {
        String subject = subjectOf(part);
        report.subheading(subject);
        Set<Long> cited = part.blocks().stream()
                .flatMap(EvidenceAppendix::cells)
                .flatMap(cell -> cell.positions().stream())
                .collect(Collectors.toSet());
        for (Block block : part.blocks()) {
            if (block instanceof Block.Heading heading) {
                subject = heading.text();
                report.add(new Block.Heading(subject, heading.level() + 2));
            } else if (block instanceof Table table) {
                ReportTables.add(report, table.caption().isEmpty() ? table.captioned(subject) : table);
            } else if (block instanceof Block.Citations citations) {
                List<Evidence> others = citations.evidence().stream()
                        .filter(event -> !cited.contains(event.position()))
                        .toList();
                if (!others.isEmpty()) {
                    report.paragraph("This also rests on " + Text.count(others.size(), "other event") + ".", others);
                }
            } else {
                report.add(block);
            }
        }
    }
}
