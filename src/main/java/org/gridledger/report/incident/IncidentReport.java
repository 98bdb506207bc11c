package org.gridledger.report.incident;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.app.PinnedQueries;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.TextRun;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.narrative.NarrativeQuery;
import org.gridledger.report.narrative.FilledNarrative;
import org.gridledger.report.narrative.NarrativeSections;
import org.jspecify.annotations.Nullable;

/**
 * An incident's report: its narrative or else its generated sections, and then the appendices.
 *
 * @param warnings what its author should know of the narrative
 */
public record IncidentReport(Document document, IncidentsView.Summary incident, long position, List<String> warnings) {
    private static final String KIND = "Market event report";
    private static final int SECTIONS_FOR_CONTENTS = 4;

    public static IncidentReport of(LedgerEngine engine, String name, Lookback back, NarrativeChoice choice) {
        PinnedQueries asker = engine.pinned(back);
        NarrativeQuery.Standing standing = asker.ask(new NarrativeQuery(name));
        EventView recorded = choice instanceof NarrativeChoice.Omitted ? null : standing.event();
        NarrativeChoice.Preview preview = choice instanceof NarrativeChoice.Preview given ? given : null;
        String text = preview != null ? preview.text() : recorded == null ? null : standing.text();
        ReportData data = ReportData.of(engine, asker, name, back, text != null);
        GeneratedSections sections = new GeneratedSections(data);
        Map<String, List<Block>> appendices = new LinkedHashMap<>();
        List<Block> body;
        List<String> warnings = new ArrayList<>();
        String title = KIND + ": " + data.incident().title();
        if (text == null) {
            body = generated(sections, data, appendices);
            appendices.put("Authors' notes", notesLeftOut(Set.of(ReportSection.values()), Set.of(), data, sections));
        } else {
            NarrativeSections placeable = new NarrativeSections(ReportSection.names(), sections::blocks);
            FilledNarrative narrative = FilledNarrative.of(
                    text, preview == null ? null : preview.file(), asker, data.incident(), placeable);
            // A recorded narrative was checked at the time. A later entry must not stop its report from being made.
            warnings.addAll((preview == null ? narrative : narrative.refusingMistakes()).mistakes());
            warnings.addAll(narrative.warnings());
            title = Objects.requireNonNullElse(narrative.title(), title);
            body = new ArrayList<>(narrative.blocks());
            leftOutOf(narrative, data, sections, appendices);
        }
        boolean unrecorded =
                preview != null && !preview.text().replace("\r\n", "\n").strip().equals(standing.text());
        appendices.put("Changes to the record", ChangesAppendix.of(data));
        List<Block> notices = NoticeAppendix.of(data);
        List<Block> opening = opening(data, unrecorded, unrecorded ? null : recorded);
        return new IncidentReport(
                Document.of(title, assembled(data, opening, body, appendices, notices)),
                data.incident(),
                data.position(),
                List.copyOf(warnings));
    }

    /** Sections with nothing in them are left out, and the rest are numbered. */
    private static List<Block> generated(
            GeneratedSections sections, ReportData data, Map<String, List<Block>> appendices) {
        List<Block> body = new ArrayList<>();
        int number = 0;
        for (ReportSection section : ReportSection.inOrder(data.isAboutPrices())) {
            List<Block> blocks = section.standsAlone() ? sections.text(section).blocks() : List.of();
            if (section.isAppendix()) {
                appendices.put(section.title(), blocks);
            } else if (section == ReportSection.CLASSIFICATION) {
                body.addAll(blocks);
            } else if (!blocks.isEmpty()) {
                body.addAll(headed(++number + ". " + section.title(), blocks));
            }
        }
        return body;
    }

    /** A narrative chooses its sections, but cannot hide a finding or another author's note. */
    private static void leftOutOf(
            FilledNarrative narrative,
            ReportData data,
            GeneratedSections sections,
            Map<String, List<Block>> appendices) {
        Set<ReportSection> shown =
                narrative.sections().stream().map(ReportSection::named).collect(Collectors.toCollection(HashSet::new));
        if (!data.findings().isEmpty() && shown.add(ReportSection.FINDINGS)) {
            appendices.put(
                    ReportSection.FINDINGS.title(),
                    sections.text(ReportSection.FINDINGS).blocks());
        }
        appendices.put("Authors' notes", notesLeftOut(shown, narrative.cited(), data, sections));
    }

    /** The standing notes that are in none of the sections shown, and are not cited. A table of events may be cut short. */
    private static List<Block> notesLeftOut(
            Set<ReportSection> shown, Set<Long> cited, ReportData data, GeneratedSections sections) {
        Set<Long> listed = Stream.of(ReportSection.PRIOR_EVENTS, ReportSection.SEQUENCE_OF_EVENTS)
                .filter(shown::contains)
                .flatMap(section -> sections.text(section).blocks().stream())
                .flatMap(NumberedNotes::positionsIn)
                .collect(Collectors.toSet());
        SectionText notes = new SectionText(data.times());
        data.standing("note-added").stream()
                .filter(note -> data.notes().containsKey(note.position())
                        ? !shown.contains(data.notes().get(note.position()))
                        : !listed.contains(note.position()))
                .filter(note -> !cited.contains(note.position()))
                .forEach(note -> sections.note(note, notes));
        return notes.blocks();
    }

    /** Written last, since only then is it known what hindsight the report has used. */
    private static List<Block> opening(ReportData data, boolean unrecorded, @Nullable EventView narrative) {
        SectionText text = new SectionText(data.times());
        if (unrecorded) {
            text.paragraph("Preview: the narrative of this report is not recorded in the ledger.");
        }
        if (data.asOf() != null) {
            text.add(new Block.Details(List.of(new Block.Detail(
                    data.lookback().strict() ? "Exactly as it stood at" : "As known at", Cell.of(data.asOf())))));
        }
        List<Evidence> mends = data.asker().hindsight();
        if (!mends.isEmpty()) {
            text.paragraph(
                            "This report uses hindsight: "
                                    + (mends.size() == 1
                                            ? "one correction or retraction"
                                            : mends.size() + " corrections or retractions")
                                    + " made after the as-of time.",
                            mends)
                    .bullets(mends.stream()
                            .limit(SectionText.MAX_ROWS)
                            .map(mend -> mend.precision().plain(mend.at()) + ": " + mend.summary())
                            .toList());
        }
        return text.add(new Block.Prose(
                        Cell.styled(List.of(
                                TextRun.plain(
                                        "Incident " + data.name() + ", at ledger position " + data.position() + ". "
                                                + (data.inNem()
                                                        ? "Times are NEM time (UTC+10), and an interval is named by its end."
                                                        : "Times marked AWST are WEM time (UTC+8), and an interval is named by its start.")
                                                + data.times().legend()
                                                + " Raised numbers refer to the notes, which give sources."),
                                TextRun.citing(Stream.concat(
                                                data.incident().evidence().stream(),
                                                Stream.ofNullable(narrative).map(ReportData::evidence))
                                        .toList()))),
                        Block.Prose.Role.SMALL_PRINT))
                .blocks();
    }

    private static List<Block> assembled(
            ReportData data,
            List<Block> opening,
            List<Block> body,
            Map<String, List<Block>> appendices,
            List<Block> notices) {
        List<Block> main = Stream.concat(opening.stream(), withContents(withEachChartOnce(body)).stream())
                .toList();
        appendices.put(
                "Glossary",
                GlossaryAppendix.of(Stream.concat(
                                main.stream(), appendices.values().stream().flatMap(List::stream))
                        .toList()));
        NumberedNotes notes = new NumberedNotes();
        List<Block> blocks = new ArrayList<>(main.stream().map(notes::numbered).toList());
        appendices.replaceAll((title, own) -> own.stream().map(notes::numbered).toList());
        appendices.put("Notes and sources", EvidenceAppendix.of(data, notes));
        appendices.put("Market notices", notices);
        // An author's own appendices come first.
        char letter = (char) ('A'
                + Math.min(
                        20,
                        body.stream()
                                .filter(block -> block instanceof Block.Heading heading
                                        && heading.level() == 1
                                        && heading.text().startsWith("Appendix"))
                                .count()));
        for (Map.Entry<String, List<Block>> appendix : appendices.entrySet()) {
            if (!appendix.getValue().isEmpty()) {
                blocks.addAll(headed("Appendix " + letter++ + ". " + appendix.getKey(), appendix.getValue()));
            }
        }
        return blocks;
    }

    /** Two sections can have the same figure, so that a narrative may place either. */
    private static List<Block> withEachChartOnce(List<Block> body) {
        Set<Block> drawn = new HashSet<>();
        return body.stream()
                .filter(block -> !(block instanceof Block.Chart) || drawn.add(block))
                .toList();
    }

    /** The contents follow the first section, so that a report's first page is its summary. */
    private static List<Block> withContents(List<Block> body) {
        List<Integer> starts = IntStream.range(0, body.size())
                .filter(i -> body.get(i) instanceof Block.Heading heading && heading.level() == 1)
                .boxed()
                .toList();
        List<Block> blocks = new ArrayList<>(body);
        if (starts.size() >= SECTIONS_FOR_CONTENTS && body.stream().noneMatch(Block.Contents.class::isInstance)) {
            blocks.add(starts.get(1), new Block.Contents());
        }
        return blocks;
    }

    private static List<Block> headed(String title, List<Block> blocks) {
        return Stream.concat(
                        Stream.of(new Block.Heading(title)),
                        blocks.stream()
                                .map(block -> block instanceof Block.Heading heading
                                        ? new Block.Heading(heading.text(), heading.level() + 1)
                                        : block))
                .toList();
    }
}
