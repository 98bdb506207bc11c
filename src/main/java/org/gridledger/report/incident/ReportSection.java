package org.gridledger.report.incident;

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
    TIME_AXIS("Time axis");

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
        return this == POWER_SYSTEM_OUTCOMES || this == MARKET_OUTCOMES || this == ASSESSMENT;
    }

    /** Whether a report with no narrative has it as a section of its own. */
    boolean standsAlone() {
        return this != CONTENTS && this != TIME_AXIS;
    }

    boolean isAppendix() {
        return compareTo(NOT_RECORDED) > 0;
    }
}
