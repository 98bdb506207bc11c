package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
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
    private static final String NO_END = "no end on record";
    private static final int MAX_UNCLOSED_NAMED = 10;

    /** A set that was left open for longer than this is only counted. */
    private static final int UNCLOSED_NAMED_DAYS = 30;

    private PowerSystemSection() {}

    static void write(ReportData data, SectionText text) {
        SecurityView security = data.security();
        text.subheading("Secure state");
        if (isRecorded(security)) {
            totals(data, text);
            text.table(SecurityPresenter.periods(security).captioned("Secure state across the window"));
        } else if (security.periods().isEmpty() && data.asOf() != null) {
            text.paragraph("The window had not begun.");
        } else {
            text.notRecorded("the secure state of the power system");
            if (!security.indications().isEmpty()) {
                text.paragraph(
                        "The secure state of the power system is not recorded for any part of the window. The following bear on it.");
            }
        }
        security.conflicts().stream()
                .limit(SectionText.MAX_ROWS)
                .forEach(
                        conflict -> text.paragraph("Conflicting evidence. " + conflict.message(), conflict.evidence()));
        text.table(SecurityPresenter.indications(security));
        ConditionsSection.write(data, text);
        text.subheading("Violations and plans");
        List<ActivePeriod> periods = Stream.concat(security.violations().stream(), security.plans().stream())
                .sorted(Comparator.comparing(ActivePeriod::start))
                .toList();
        text.table(
                Table.of("Violations and contingency plans", periods)
                        .column(
                                "What",
                                period -> period.plan() == null
                                        ? Text.capitalised(Text.plain(period.kind())) + " violation "
                                                + period.violation() + ", on " + period.element()
                                        : "Plan " + period.plan() + ", for " + period.violation())
                        .column("From", period -> Cell.time(period.from()))
                        .column("To", period -> Cell.time(period.to()))
                        .column("Evidence", ActivePeriod::evidence)
                        .build(),
                "violations of limits, and contingency plans");
        network(data.asker().ask(new NetworkQuery(data.name())), data.window().from(), text);
    }

    /** The time in each state, the worst first; nothing if no state is recorded. */
    static void totals(ReportData data, SectionText text) {
        SecurityView security = data.security();
        if (!isRecorded(security)) {
            return;
        }
        Map<SecurityState, List<SecurityPeriod>> byState = security.periods().stream()
                .filter(period -> period.kind() != SecurityState.UNKNOWN)
                .collect(Collectors.groupingBy(SecurityPeriod::kind, TreeMap::new, Collectors.toList()));
        List<String> parts = byState.entrySet().stream()
                .map(state -> Text.plain(state.getKey()) + " for "
                        + SecurityPeriod.minutes(state.getValue()).text(Text::minutes))
                .toList();
        List<String> others = security.periods().stream()
                .flatMap(period -> period.incidents().stream())
                .filter(name -> !name.equals(data.name()))
                .distinct()
                .toList();
        text.sentence(
                "The power system was " + Text.list(parts)
                        + (others.isEmpty() ? "" : ", counting what is recorded in incident " + Text.list(others))
                        + ".",
                Evidence.merged(security.periods().stream().flatMap(period -> period.evidence().stream())));
        List<SecurityPeriod> insecure = security.periods().stream()
                .filter(period -> period.kind().isNotSecure())
                .toList();
        if (insecure.size() == 1) {
            SecurityPeriod only = insecure.get(0);
            text.sentence(
                    "It was " + only.state().text(Text::plain) + " "
                            + data.times().period(only.from(), only.to()) + ".",
                    only.evidence());
        }
        if (!security.minutesUnknown().is(BigDecimal.ZERO)) {
            text.sentence(
                    "Its state is not recorded for " + security.minutesUnknown().text(Text::minutes) + ".");
        }
    }

    private static void network(NetworkView network, OffsetDateTime start, SectionText text) {
        text.subheading("Outages and constraint sets");
        text.table(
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
                "network outages");
        unclosed(
                "Earlier outages with no end on record, which are not taken to be under way",
                network.unclosedOutages(),
                outage -> outage.equipment() + ", from " + MarketTime.plain(outage.from()),
                OutagePeriod::evidence,
                text);
        text.table(
                ReviewPresenter.invocations(network.constraintSets())
                        .captioned("Constraint sets in force in the window"),
                "constraint sets in force");
        Map<Boolean, List<SetInvocation>> recent = network.unclosedSets().stream()
                .collect(Collectors.partitioningBy(
                        set -> set.firstInterval().end().isAfter(start.minusDays(UNCLOSED_NAMED_DAYS))));
        unclosed(
                "Unclosed constraint sets, invoked more than " + SetInvocations.PRESUMED_FOR.toDays()
                        + " days earlier with no revocation on record",
                recent.getOrDefault(true, List.of()),
                set -> set.set() + ", from " + set.firstInterval().plain(),
                SetInvocation::evidence,
                text);
        int older = recent.getOrDefault(false, List.of()).size();
        if (older > 0) {
            text.notRecorded("the revocation of " + Text.count(older, "constraint set") + " invoked more than "
                    + UNCLOSED_NAMED_DAYS + " days earlier, and not taken to be in force");
        }
    }

    private static <T> void unclosed(
            String introduction,
            List<T> all,
            Function<T, String> name,
            Function<T, List<Evidence>> evidence,
            SectionText text) {
        if (!all.isEmpty()) {
            List<T> named = all.subList(0, Math.min(all.size(), MAX_UNCLOSED_NAMED));
            text.paragraph(
                    introduction + ": " + named.stream().map(name).collect(Collectors.joining("; "))
                            + (all.size() > named.size() ? "; and " + (all.size() - named.size()) + " more." : "."),
                    Evidence.merged(named.stream().flatMap(each -> evidence.apply(each).stream())));
        }
    }

    static boolean isRecorded(SecurityView security) {
        return security.periods().stream().anyMatch(period -> period.kind() != SecurityState.UNKNOWN);
    }
}
