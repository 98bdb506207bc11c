package org.gridledger.projections.nem.security;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.text.Text;

/** Time at risk, stretches past the limits for restoring the power system (NER 4.2.6, 4.8.15), and doubtful states. */
public final class SecurityFindings implements FindingRule {
    private static final int NOT_SECURE_LIMIT_MINUTES = 30;
    private static final int NOT_SATISFACTORY_LIMIT_MINUTES = 5;

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        SecurityRecord record = new SecurityRecord(history, incident);
        SecurityDoubts doubts = new SecurityDoubts(history, incident, record);
        List<Finding> findings = new ArrayList<>();
        doubts.addTo(record.periods()).stream()
                .filter(period -> period.kind() == SecurityState.AT_RISK)
                .forEach(period -> findings.add(new Finding(
                        "uncovered-violation",
                        "A contingency violation had no plan for " + length(period) + ".",
                        period.evidence())));
        List<SecurityPeriod> periods = doubts.addTo(record.periodsOnRecord());
        findings.addAll(overLimit(
                "insecure-over-30-minutes",
                periods,
                incident.window(),
                SecurityState.NOT_SECURE,
                NOT_SECURE_LIMIT_MINUTES));
        findings.addAll(overLimit(
                "unsatisfactory-over-5-minutes",
                periods,
                incident.window(),
                SecurityState.NOT_SATISFACTORY,
                NOT_SATISFACTORY_LIMIT_MINUTES));
        findings.addAll(record.conflicts());
        record.staleDeclarations()
                .forEach(stale -> findings.add(new Finding(
                        "declaration-outside-window",
                        "The power system was declared secure "
                                + SecurityAccount.when(stale) + ", over "
                                + SecurityRecord.SECURE_FOR_AT_MOST.toDays()
                                + " days before the window, which says nothing of the state within it. Check the date.",
                        List.of(Evidence.of(stale)))));
        return findings;
    }

    /** A system that is not satisfactory is not secure either, so such a period does not break a stretch. */
    private static List<Finding> overLimit(
            String code, List<SecurityPeriod> periods, IntervalRange window, SecurityState state, int limitMinutes) {
        List<SecurityPeriod> stretches = new ArrayList<>();
        periods.stream()
                .filter(period -> period.kind() == state || period.kind() == SecurityState.NOT_SATISFACTORY)
                .forEach(period -> stretches.add(new SecurityPeriod(
                        period.state().map(any -> state),
                        period.from(),
                        period.to(),
                        period.evidence(),
                        period.incidents())));
        return SecurityPeriod.joined(stretches).stream()
                .filter(stretch ->
                        stretch.start().isBefore(window.to()) && stretch.end().isAfter(window.from()))
                .filter(stretch -> stretch.seconds() > limitMinutes * 60L)
                .map(stretch -> new Finding(
                        code,
                        "The power system was " + Text.plain(state) + " for " + length(stretch)
                                + ", past the limit of " + limitMinutes + " minutes."
                                + (stretch.start().isBefore(window.from())
                                                || stretch.end().isAfter(window.to())
                                        ? " Part of that is outside the incident's window."
                                        : ""),
                        stretch.evidence()))
                .toList();
    }

    private static String length(SecurityPeriod period) {
        return SecurityPeriod.minutes(List.of(period)).text(Text::minutes) + " ("
                + period.period().replaceFirst("^from ", "") + ")";
    }
}
