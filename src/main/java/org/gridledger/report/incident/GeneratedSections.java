package org.gridledger.report.incident;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.text.Text;

/** Writes each of a report's generated sections, once, ending with the authors' notes that name it. */
final class GeneratedSections {
    private final ReportData data;
    private final FurtherAnalysis further;
    private final PriceSections prices;
    private final Map<ReportSection, SectionText> written = new EnumMap<>(ReportSection.class);

    GeneratedSections(ReportData data) {
        this.data = data;
        this.further = new FurtherAnalysis(data);
        this.prices = new PriceSections(data);
    }

    /** An author who places a section is told what it lacks, in the report itself. */
    List<Block> blocks(String name) {
        SectionText text = text(ReportSection.named(name));
        if (!text.blocks().isEmpty()) {
            return text.blocks();
        }
        List<String> lacking = text.subjectsNotRecorded();
        return List.of(new Block.Paragraph(
                lacking.isEmpty() ? "Nothing is recorded for this section." : notRecorded(lacking), List.of()));
    }

    SectionText text(ReportSection section) {
        SectionText text = written.get(section);
        if (text == null) {
            text = new SectionText(data.times());
            if (data.inNem() || !section.isOnlyInNem()) {
                write(section, text);
            }
            notes(section, text);
            written.put(section, text);
        }
        return text;
    }

    private void write(ReportSection section, SectionText text) {
        switch (section) {
            case CLASSIFICATION -> ClassificationTable.write(data, text);
            case SUMMARY -> SummarySection.write(data, text);
            case CONTENTS -> text.add(new Block.Contents());
            case TIME_AXIS -> EventSections.timeAxis(data, text);
            case PRIOR_EVENTS -> EventSections.prior(data, text);
            case SEQUENCE_OF_EVENTS -> EventSections.sequence(data, text);
            case POWER_SYSTEM_OUTCOMES -> {
                PowerSystemSection.write(data, text);
                further.write(section, text);
            }
            case MARKET_OUTCOMES -> MarketSection.write(data, text);
            case DEMAND -> prices.demand(text);
            case AVAILABLE_CAPACITY -> prices.capacity(text);
            case NETWORK -> prices.network(text);
            case OFFERS_AND_REBIDS -> prices.offers(text);
            case PRICE_SETTERS -> prices.setters(text);
            case FORECASTS -> prices.forecasts(text);
            case FCAS -> prices.fcas(text);
            case PRICE_WITH_DEMAND -> PriceFigures.priceWithDemand(data, text);
            case FLOW_WITH_LIMIT -> PriceFigures.flowWithLimit(data, text);
            case CAPACITY_BY_PRICE -> PriceFigures.capacityByPrice(data, text);
            case UNIT_OUTPUT -> PriceFigures.unitOutput(data, text);
            case SIGNIFICANT_REBIDS -> prices.rebids(text);
            case ASSESSMENT -> AssessmentSection.write(data, text);
            case FINDINGS -> FindingsSection.write(data, text);
            case COMPENSATION, FACILITIES, RERUNS, EQUATIONS, FURTHER_ANALYSIS -> further.write(section, text);
            case NOT_RECORDED -> gaps(text);
            case CAUSE, CONCLUSIONS, RECOMMENDATIONS -> {
                if (data.notesIn(section).isEmpty()) {
                    text.notRecorded(
                            section == ReportSection.CAUSE ? "an author's account of the cause" : Text.plain(section));
                }
            }
            case BACKGROUND -> {}
        }
    }

    private void gaps(SectionText text) {
        List<String> subjects = Stream.of(ReportSection.values())
                .filter(section -> section.compareTo(ReportSection.NOT_RECORDED) < 0)
                // A narrative gives the cause and conclusions itself.
                .filter(section -> !data.hasNarrative()
                        || !(section == ReportSection.CAUSE
                                || section == ReportSection.CONCLUSIONS
                                || section == ReportSection.RECOMMENDATIONS))
                .flatMap(section -> text(section).subjectsNotRecorded().stream())
                .distinct()
                .toList();
        if (!subjects.isEmpty()) {
            text.paragraph(notRecorded(subjects)
                    + " The ledger holds nothing on these points, which does not mean that nothing happened.");
        }
    }

    private static String notRecorded(List<String> subjects) {
        return "The following are not recorded: " + String.join("; ", subjects) + ".";
    }

    private void notes(ReportSection section, SectionText text) {
        if (text.blocks().stream().anyMatch(Block.Heading.class::isInstance)) {
            text.subheading("Authors' notes");
        }
        data.notesIn(section).forEach(note -> note(note, text));
    }

    /** A note in a section about a course of events needs its time. Elsewhere that is only when it was written. */
    void note(TimelineEntry note, SectionText text) {
        boolean dated = !note.at().isAfter(data.window().to())
                && EnumSet.of(
                                ReportSection.PRIOR_EVENTS,
                                ReportSection.SEQUENCE_OF_EVENTS,
                                ReportSection.POWER_SYSTEM_OUTCOMES,
                                ReportSection.MARKET_OUTCOMES)
                        .contains(data.notes().getOrDefault(note.position(), ReportSection.SEQUENCE_OF_EVENTS));
        text.paragraph(
                (dated ? Text.capitalised(data.times().at(note.at(), note.precision())) + ": " : "")
                        + EventSections.what(note, data)
                        + (note.actor() == null || dated
                                ? ""
                                : " (" + note.actor() + ", " + note.precision().date(note.at()) + ")"),
                EventSections.evidence(note));
    }
}
