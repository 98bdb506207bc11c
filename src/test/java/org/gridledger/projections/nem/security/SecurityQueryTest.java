package org.gridledger.projections.nem.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridledger.projections.nem.security.SecurityState.AT_RISK;
import static org.gridledger.projections.nem.security.SecurityState.NOT_SATISFACTORY;
import static org.gridledger.projections.nem.security.SecurityState.NOT_SECURE;
import static org.gridledger.projections.nem.security.SecurityState.SECURE;
import static org.gridledger.projections.nem.security.SecurityState.SECURE_BY_PLAN;
import static org.gridledger.projections.nem.security.SecurityState.UNKNOWN;
import static org.gridledger.testing.Mornings.INCIDENT;
import static org.gridledger.testing.Mornings.at;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.DeclaredState;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.testing.Histories;
import org.gridledger.testing.Mornings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecurityQueryTest {
    @Test
    void nothingRecordedIsUnknownRatherThanSecure() {
        SecurityView view = view();

        assertThat(starts(view)).containsExactly(from("08:00", UNKNOWN));
        assertThat(view.minutesUnknown().value()).isEqualByComparingTo("120");
    }

    @Test
    void withdrawingTheOnlyPlanEndsTheSecureState() {
        SecurityView view =
                view(flagged("08:05", "v"), agreed("08:29", "p", "v"), withdrawn("08:50", "p"), cleared("08:57", "v"));

        assertThat(starts(view))
                .containsExactly(
                        from("08:00", UNKNOWN),
                        from("08:05", AT_RISK),
                        from("08:29", SECURE_BY_PLAN),
                        from("08:50", NOT_SECURE),
                        from("08:57", SECURE));
        assertThat(view.minutesNotSecure().value()).isEqualByComparingTo("7");
        assertThat(view.minutesAtRisk().value()).isEqualByComparingTo("24");
        assertThat(view.periods().get(3).evidence())
                .extracting(Evidence::type)
                .containsExactly("violation-flagged", "plan-withdrawn");
        assertThat(view.plans())
                .extracting(each -> each.from().value(), each -> each.to().value())
                .containsExactly(tuple(at("08:29"), at("08:50")));
    }

    @Test
    void aSecondPlanKeepsTheSystemSecureAndANewOneRestoresIt() {
        SecurityView view = view(
                flagged("08:00", "v"),
                agreed("08:00", "p", "v"),
                agreed("08:10", "q", "v"),
                withdrawn("08:20", "p"),
                withdrawn("08:30", "q"),
                agreed("08:40", "r", "v"));

        assertThat(starts(view))
                .containsExactly(
                        from("08:00", SECURE_BY_PLAN), from("08:30", NOT_SECURE), from("08:40", SECURE_BY_PLAN));
    }

    @Test
    void declaringSecureAfterALostPlanLeavesTheViolationAtRisk() {
        SecurityView view = view(
                flagged("07:00", "v"),
                agreed("07:10", "p", "v"),
                withdrawn("07:20", "p"),
                declared("08:30", DeclaredState.SECURE));

        assertThat(starts(view)).containsExactly(from("08:00", NOT_SECURE), from("08:30", AT_RISK));
    }

    @Test
    void aDeclarationLastsUntilTheLastOpenViolationIsCleared() {
        SecurityView view = view(
                flagged("08:00", "a"),
                flagged("08:00", "b"),
                declared("08:10", DeclaredState.NOT_SECURE),
                cleared("08:20", "a"),
                cleared("08:30", "b"));

        assertThat(starts(view))
                .containsExactly(from("08:00", AT_RISK), from("08:10", NOT_SECURE), from("08:30", SECURE));
    }

    @Test
    void aConstraintViolationNeverChangesTheState() {
        SecurityView view = view(
                declared("08:00", DeclaredState.NOT_SECURE),
                flagged("08:10", "c", ViolationKind.CONSTRAINT),
                cleared("08:20", "c"));

        assertThat(starts(view)).containsExactly(from("08:00", NOT_SECURE));
    }

    @Test
    void anActualViolationOutranksADeclarationAndCountsAsNotSecure() {
        SecurityView view = view(
                flagged("08:00", "a", ViolationKind.ACTUAL),
                declared("08:02", DeclaredState.SECURE),
                cleared("08:06:30", "a"));

        assertThat(starts(view)).containsExactly(from("08:00", NOT_SATISFACTORY), from("08:06:30", SECURE));
        assertThat(view.minutesNotSecure().value()).isEqualByComparingTo("6.5");
    }

    @ParameterizedTest
    @CsvSource({
        "08:05, 08:30, ''",
        "08:05:01, 08:30, unsatisfactory-over-5-minutes",
        "08:05, 08:30:01, insecure-over-30-minutes"
    })
    void aStretchIsAFindingOnlyPastItsLimit(String withinLimitsAt, String secureAt, String code) {
        History history = history(List.of(
                declared("08:00", DeclaredState.NOT_SATISFACTORY),
                declared(withinLimitsAt, DeclaredState.NOT_SECURE),
                declared(secureAt, DeclaredState.SECURE),
                declared("09:00", DeclaredState.NOT_SECURE),
                declared("09:20", DeclaredState.SECURE)));

        List<Finding> findings = new FindingsQuery(INCIDENT).answer(history).findings();

        assertThat(findings.stream().map(Finding::code).collect(Collectors.joining()))
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({
        "07:20, 08:03, insecure-over-30-minutes unsatisfactory-over-5-minutes",
        "09:58, 10:04, unsatisfactory-over-5-minutes",
        "09:58, 10:03, ''",
        "07:00, 08:00, ''",
        "10:00, 11:00, ''"
    })
    void aStretchThatTouchesTheWindowIsMeasuredWhole(String flaggedAt, String clearedAt, String codes) {
        History history = history(List.of(flagged(flaggedAt, "a", ViolationKind.ACTUAL), cleared(clearedAt, "a")));

        List<Finding> findings = new FindingsQuery(INCIDENT).answer(history).findings();

        assertThat(findings.stream().map(Finding::code).collect(Collectors.joining(" ")))
                .isEqualTo(codes);
        assertThat(findings).allMatch(finding -> finding.message().endsWith("outside the incident's window."));
    }

    @Test
    void periodsAlwaysCoverTheWindowUpToTheAsOfTime() {
        Random random = new Random(20140522);
        for (int run = 0; run < 400; run++) {
            List<Event> events = Stream.generate(() -> anyEvent(random))
                    .limit(random.nextInt(25))
                    .toList();
            OffsetDateTime asOf = at("08:01").plusMinutes(random.nextInt(150));

            List<SecurityPeriod> periods = new SecurityQuery(INCIDENT)
                    .answer(history(events).asOf(asOf))
                    .periods();

            OffsetDateTime reached = at("08:00");
            SecurityState before = null;
            for (SecurityPeriod period : periods) {
                assertThat(period.from().value())
                        .isEqualTo(reached)
                        .isBefore(period.to().value());
                assertThat(period.state().value()).isNotEqualTo(before);
                assertThat(period.evidence().isEmpty()).isEqualTo(period.state().value() == UNKNOWN);
                reached = period.to().value();
                before = period.state().value();
            }
            assertThat(reached).isEqualTo(asOf.isAfter(at("10:00")) ? at("10:00") : asOf);
        }
    }

    private static Event anyEvent(Random random) {
        String clock = LocalTime.of(7, 30).plusMinutes(5L * random.nextInt(36)).toString();
        String violation = "v" + random.nextInt(3);
        return switch (random.nextInt(5)) {
            case 0 -> flagged(clock, violation, List.of(ViolationKind.values()).get(random.nextInt(3)));
            case 1 -> cleared(clock, violation);
            case 2 -> agreed(clock, "p" + random.nextInt(2), violation);
            case 3 -> withdrawn(clock, "p" + random.nextInt(2));
            default -> declared(clock, List.of(DeclaredState.values()).get(random.nextInt(3)));
        };
    }

    private static History history(List<Event> events) {
        return Histories.historyOf(Stream.concat(Stream.of(Mornings.opened("08:00", "10:00")), events.stream())
                .toList());
    }

    private static SecurityView view(Event... events) {
        return new SecurityQuery(INCIDENT).answer(history(List.of(events)));
    }

    private static List<String> starts(SecurityView view) {
        return view.periods().stream()
                .map(period -> from(
                        MarketTime.clock(period.from().value()), period.state().value()))
                .toList();
    }

    private static String from(String clock, SecurityState state) {
        return clock + " " + state;
    }

    private static Event flagged(String clock, String violation) {
        return flagged(clock, violation, ViolationKind.CONTINGENCY);
    }

    private static Event flagged(String clock, String violation, ViolationKind kind) {
        return new SecurityEvent.ViolationFlagged(at(clock), INCIDENT, violation, kind, "a line", null, null, null);
    }

    private static Event cleared(String clock, String violation) {
        return new SecurityEvent.ViolationCleared(at(clock), INCIDENT, violation);
    }

    private static Event agreed(String clock, String plan, String violation) {
        return new SecurityEvent.PlanAgreed(at(clock), INCIDENT, plan, violation);
    }

    private static Event withdrawn(String clock, String plan) {
        return new SecurityEvent.PlanWithdrawn(at(clock), INCIDENT, plan);
    }

    private static Event declared(String clock, DeclaredState state) {
        return new SecurityEvent.StateDeclared(at(clock), INCIDENT, state, null, null);
    }
}
