package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.text.Text;

/** The sections that a report can have, in the order of one with no narrative. A note names its section by the same name. */
enum ReportSection {
    CLASSIFICATION("Classification"),
    SUMMARY("Summary"),
    CONTENTS("Contents"),
    BACKGROUND("Background"),
    PRIOR_EVENTS("Prior events"),
    SEQUENCE_OF_EVENTS("Sequence of events"),
    CAUSE("Cause"),
    POWER_SYSTEM_OUTCOMES("Power system outcomes"),
    MARKET_OUTCOMES("Market outcomes"),
    DEMAND("Demand"),
    AVAILABLE_CAPACITY("Available capacity"),
    NETWORK("The network"),
    OFFERS_AND_REBIDS("Offers and rebids"),
    PRICE_SETTERS("Price setters"),
    FORECASTS("Forecasts"),
    FCAS("Frequency control ancillary services"),
    ASSESSMENT("Scheduling error assessment"),
    COMPENSATION("Compensation"),
    FACILITIES("Facilities and their outages"),
    FINDINGS("Findings and open questions"),
    CONCLUSIONS("Conclusions"),
    RECOMMENDATIONS("Recommendations"),
    NOT_RECORDED("What is not recorded"),
    RERUNS("Off-line re-runs"),
    EQUATIONS("Constraint equations"),
    FURTHER_ANALYSIS("Further analysis"),
    /** The figure from the sequence of events, for a narrative that has its own table. */
    TIME_AXIS("Time axis"),

    /** This and the rest are the figures and the main table of the sections on prices, for a narrative to place alone. */
    PRICE_WITH_DEMAND("Price with demand"),
    FLOW_WITH_LIMIT("Flow with its limit"),
    CAPACITY_BY_PRICE("Capacity by price band"),
    UNIT_OUTPUT("Output of the units that fell"),
    SIGNIFICANT_REBIDS("Significant rebids");

    private final String title;

    ReportSection(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    static ReportSection named(String name) {
        return values()[names().indexOf(name)];
    }

    static List<String> names() {
        return Stream.of(values()).map(Text::of).toList();
    }

    /** A WEM incident has one section in place of the NEM's outcomes and assessment. */
    static ReportSection forNote(IncidentEvent.Section named, boolean inNem) {
        ReportSection section = valueOf(named.name());
        return !inNem && section.isOnlyInNem() ? FACILITIES : section;
    }

    boolean isOnlyInNem() {
        return this == POWER_SYSTEM_OUTCOMES
                || this == MARKET_OUTCOMES
                || this == ASSESSMENT
                || explainsPrices()
                || compareTo(TIME_AXIS) > 0;
    }

    boolean explainsPrices() {
        return compareTo(DEMAND) >= 0 && compareTo(FCAS) <= 0;
    }

    /** The order of a report with no narrative. One about prices turns to them straight after its background. */
    static List<ReportSection> inOrder(boolean aboutPrices) {
        return Stream.of(values())
                .sorted(Comparator.comparing(section -> aboutPrices && section.explainsPrices() ? BACKGROUND : section))
                .toList();
    }

    /** Whether a report with no narrative has it as a section of its own. */
    boolean standsAlone() {
        return this != CONTENTS && compareTo(TIME_AXIS) < 0;
    }

    boolean isAppendix() {
        return compareTo(NOT_RECORDED) > 0;
    }
}
