package org.gridledger.report.incident;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.text.Text;

/** The documents that other areas write about an incident, each placed in the section that it belongs to. */
final class FurtherAnalysis {
    private static final Map<String, ReportSection> SECTION_BY_TITLE = Map.of(
            "Compensation",
            ReportSection.COMPENSATION,
            "Claims",
            ReportSection.COMPENSATION,
            "Units that fell",
            ReportSection.POWER_SYSTEM_OUTCOMES,
            "Off-line re-runs",
            ReportSection.RERUNS,
            "Constraint equations",
            ReportSection.EQUATIONS,
            "Equations compared",
            ReportSection.EQUATIONS);

    private final ReportData data;
    private final List<Document> parts;

    FurtherAnalysis(ReportData data) {
        this.data = data;
        this.parts = QueryCatalog.sections(data.asker(), data.name());
    }

    void write(ReportSection section, SectionText text) {
        List<Document> own =
                parts.stream().filter(part -> sectionOf(part) == section).toList();
        own.forEach(part -> embed(
                part,
                own.size() > 1
                        || section == ReportSection.FURTHER_ANALYSIS
                        || section == ReportSection.POWER_SYSTEM_OUTCOMES,
                text));
        if (own.isEmpty() && section == ReportSection.POWER_SYSTEM_OUTCOMES) {
            text.notRecorded("the output of generating units");
        }
        if (own.isEmpty() && section == ReportSection.FACILITIES && !data.inNem()) {
            text.notRecorded("the facilities concerned");
        }
    }

    private ReportSection sectionOf(Document part) {
        return !data.inNem()
                ? ReportSection.FACILITIES
                : SECTION_BY_TITLE.entrySet().stream()
                        .filter(entry -> part.title().startsWith(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(ReportSection.FURTHER_ANALYSIS);
    }

    /** The report's notes take over its citations, and the report's findings take over its own. */
    private void embed(Document part, boolean headed, SectionText text) {
        String subject = part.title().replaceFirst(": " + Pattern.quote(data.name()) + "$", "");
        if (headed) {
            text.subheading(subject);
        }
        Set<Long> cited =
                part.blocks().stream().flatMap(NumberedNotes::positionsIn).collect(Collectors.toSet());
        for (Block block : part.blocks()) {
            if (block instanceof Block.Heading heading) {
                subject = heading.text();
                text.add(new Block.Heading(subject, heading.level() + (headed ? 1 : 0)));
            } else if (block instanceof Table table) {
                if (!repeatsFindings(table)) {
                    text.table(table.caption().isEmpty() ? table.captioned(subject) : table);
                }
            } else if (block instanceof Block.Citations citations) {
                List<Evidence> others = citations.evidence().stream()
                        .filter(event -> !cited.contains(event.position()))
                        .toList();
                if (!others.isEmpty()) {
                    text.add(new Block.Prose(
                            Cell.styled(List.of(
                                    TextRun.plain(
                                            "This also rests on " + Text.count(others.size(), "other event") + "."),
                                    TextRun.citing(others))),
                            Block.Prose.Role.SMALL_PRINT));
                }
            } else if (block instanceof Block.ItemList list) {
                text.bullets(list.items().stream()
                        .map(item -> CommandHints.removedFrom(item.text().text()))
                        .filter(item -> !item.isEmpty())
                        .toList());
            } else if (block instanceof Block.Paragraph paragraph) {
                String words = CommandHints.removedFrom(paragraph.text());
                if (!words.isEmpty()) {
                    text.paragraph(words, paragraph.evidence());
                }
            } else if (block instanceof Block.Chart chart) {
                FittedCharts.of(chart).ifPresent(text::add);
            } else {
                text.add(block);
            }
        }
    }

    private boolean repeatsFindings(Table table) {
        int column = table.columns().indexOf("Finding");
        Set<String> known = data.findings().stream().map(Finding::message).collect(Collectors.toSet());
        return column >= 0
                && table.rows().stream()
                        .allMatch(row -> known.contains(row.get(column).text()));
    }
}
