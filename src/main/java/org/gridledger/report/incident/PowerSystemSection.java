package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.lanes.NetworkQuery;
import org.gridledger.projections.incident.lanes.NetworkView;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.outages.OutagePeriod;
import org.gridledger.projections.nem.security.ActivePeriod;
import org.gridledger.projections.nem.security.SecurityPeriod;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.queries.nem.SecurityPresenter;
import org.gridledger.text.Text;

/** Secure states, violations and their plans, outages and constraint sets. */
final class PowerSystemSection {
    private static final String NO_END = "not recorded";
    private static final int MAX_UNCLOSED_NAMED = 10;

    private PowerSystemSection() {}

    static void write(ReportData data, Document.Builder report) {
        SecurityView security = data.security();
        report.subheading("Secure state");
        totals(data, report);
        if (isRecorded(security)) {
            ReportTables.add(report, SecurityPresenter.periods(security).captioned("Secure state across the window"));
            report.bullets(security.periods().stream()
                    .map(SecurityPeriod::state)
                    .distinct()
                    .flatMap(state -> meaning(state).stream())
                    .toList());
        }
        ReportTables.add(report, SecurityPresenter.indications(security));

        report.subheading("Violations and plans");
        List<ActivePeriod> spells = Stream.concat(security.violations().stream(), security.plans().stream())
                .sorted(Comparator.comparing(ActivePeriod::from))
                .toList();
        ReportTables.add(
                report,
                Table.of("Violations and contingency plans", spells)
                        .column(
                                "What",
                                spell -> spell.plan() == null
                                        ? Text.capitalised(Text.plain(spell.kind())) + " violation " + spell.violation()
                                                + ", on " + spell.element()
                                        : "Plan " + spell.plan() + ", for " + spell.violation())
                        .column("From", ActivePeriod::from)
                        .column("To", spell -> spell.to() == null ? NO_END : spell.to())
                        .column("Evidence", ActivePeriod::evidence)
                        .build(),
                "No violation or contingency plan is recorded.");
        network(data.asker().ask(new NetworkQuery(data.name())), report);
    }

    static void totals(ReportData data, Document.Builder report) {
        SecurityView security = data.security();
        if (!isRecorded(security)) {
            report.paragraph(
                    security.periods().isEmpty() && data.asOf() != null
                            ? "The window had not begun."
                            : "The secure state of the power system is not recorded for any part of the window.");
            return;
        }
        Map<SecurityState, List<SecurityPeriod>> byState = security.periods().stream()
                .collect(Collectors.groupingBy(SecurityPeriod::state, TreeMap::new, Collectors.toList()));
        List<String> parts = byState.entrySet().stream()
                .filter(state -> state.getKey() != SecurityState.UNKNOWN)
                .map(state -> Text.plain(state.getKey()) + " for "
                        + SecurityPresenter.minutes(SecurityPeriod.minutes(state.getValue().stream())))
                .toList();
        report.paragraph(
                "The power system was " + Text.list(parts) + "."
                        + (security.minutesUnknown().signum() == 0
                                ? ""
                                : " Its state is not recorded for "
                                        + SecurityPresenter.minutes(security.minutesUnknown()) + "."),
                Evidence.merged(security.periods().stream().flatMap(period -> period.evidence().stream())));
    }

    private static void network(NetworkView network, Document.Builder report) {
        report.subheading("Outages and constraint sets");
        ReportTables.add(
                report,
                Table.of("Outages in the window", network.outages())
                        .column("Equipment", NetworkView.Outage::equipment)
                        .column("State", outage -> outage.mark().label())
                        .column("From", outage -> outage.mark().from())
                        .column(
                                "To",
                                outage -> outage.mark().open()
                                        ? NO_END
                                        : outage.mark().to())
                        .column("Evidence", outage -> outage.mark().evidence())
                        .build(),
                "No outage in the window is recorded.");
        unclosed(
                "Earlier outages with no end on record, which are not taken to be under way",
                network.unclosedOutages(),
                outage -> outage.equipment() + ", from " + MarketTime.plain(outage.from()),
                OutagePeriod::evidence,
                report);
        ReportTables.add(
                report,
                ReviewPresenter.invocations(network.constraintSets())
                        .captioned("Constraint sets in force in the window"),
                "No constraint set is recorded as in force in the window.");
        unclosed(
                "Unclosed constraint sets, invoked more than " + SetInvocations.PRESUMED_FOR.toDays()
                        + " days earlier with no revocation on record",
                network.unclosedSets(),
                set -> set.set() + ", from " + set.firstInterval().plain(),
                SetInvocation::evidence,
                report);
    }

    private static <T> void unclosed(
            String introduction,
            List<T> all,
            Function<T, String> name,
            Function<T, List<Evidence>> evidence,
            Document.Builder report) {
        if (!all.isEmpty()) {
            List<T> named = all.subList(0, Math.min(all.size(), MAX_UNCLOSED_NAMED));
            report.paragraph(
                    introduction + ": " + named.stream().map(name).collect(Collectors.joining("; "))
                            + (all.size() > named.size() ? "; and " + (all.size() - named.size()) + " more." : "."),
                    Evidence.merged(named.stream().flatMap(each -> evidence.apply(each).stream())));
        }
    }

    static boolean isRecorded(SecurityView security) {
        return security.periods().stream().anyMatch(period -> period.state() != SecurityState.UNKNOWN);
    }

    /** The two states that are not the Rules' own terms. */
    private static Optional<String> meaning(SecurityState state) {
        return switch (state) {
            case AT_RISK ->
                Optional.of("At risk: a contingency violation was open, and no plan for it had been agreed.");
            case SECURE_BY_PLAN -> Optional.of("Secure by plan: every open contingency violation had an agreed plan.");
            default -> Optional.empty();
        };
    }
}
