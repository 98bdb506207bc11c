package org.gridledger.commands;

import static org.gridledger.testing.Mornings.DAY;
import static org.gridledger.testing.Mornings.INCIDENT;
import static org.gridledger.testing.Mornings.at;
import static org.gridledger.testing.Mornings.interval;
import static org.hamcrest.Matchers.containsString;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.axonframework.test.aggregate.ResultValidator;
import org.gridledger.events.Amendment;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.OutageEvent.OutageStatus;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.testing.Aggregates;
import org.gridledger.testing.Mornings;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Given, when and then for each aggregate. Every command is at 09:00, and DAY stands for its date. */
class IncidentCommandsTest {
    private static final OffsetDateTime NINE = at("09:00");

    private static ResultValidator<?> when(String command, String fields, Event... given) {
        String typed = "{command: " + command + ", at: DAY09:00, incident: " + INCIDENT + ", " + fields + "}";
        return Aggregates.decide(CommandTypes.named(command).aggregate(), List.of(given), typed.replace("DAY", DAY));
    }

    private static void refused(ResultValidator<?> result, String cause) {
        result.expectException(BadInput.class)
                .expectExceptionMessage(containsString(cause))
                .expectNoEvents();
    }

    @Nested
    class AnIncident {
        private final Event opened = Mornings.opened("08:00", "10:00");

        @Test
        void isOpenedOnce() {
            String fields = "title: T, from: DAY08:00, to: DAY10:00, regions: [nsw]";
            when("open-incident", fields)
                    .expectEvents(new IncidentEvent.IncidentOpened(
                            NINE, INCIDENT, "T", at("08:00"), at("10:00"), List.of(Region.NSW1), List.of(), null));
            refused(when("open-incident", fields, opened), "already open");
        }

        @Test
        void takesEntriesOnlyOnceOpen() {
            refused(when("add-note", "text: no"), "there is no incident");
            when("add-note", "text: no", opened).expectEvents(new IncidentEvent.NoteAdded(NINE, INCIDENT, "no", null));
            when("record-check", "check: 1.10, result: not-followed", opened)
                    .expectEvents(new IncidentEvent.CheckRecorded(NINE, INCIDENT, "1.10", CheckResult.NOT_FOLLOWED));
            when("record-conclusion", "verdict: scheduling-error", opened)
                    .expectEvents(new IncidentEvent.ConclusionRecorded(NINE, INCIDENT, Verdict.SCHEDULING_ERROR));
            when(
                            "declare-scheduling-error",
                            "by: panel, firstInterval: DAY08:05, lastInterval: DAY08:10, whenBinding: E",
                            opened)
                    .expectEvents(new IncidentEvent.SchedulingErrorDeclared(
                            NINE, INCIDENT, Declarer.PANEL, interval("08:05"), interval("08:10"), "E"));
        }
    }

    @Nested
    class AnOutage {
        @ParameterizedTest
        @CsvSource({
            "REQUESTED, RETURNED, true",
            "RETURNED, REQUESTED, true",
            "STARTED, RECALLED, true",
            "WITHDRAWN, STARTED, false",
            "STARTED, WITHDRAWN, false",
            "RETURNED, RECALLED, false"
        })
        void maySkipStepsButNotContradictThem(OutageStatus before, OutageStatus next, boolean possible) {
            ResultValidator<?> result = when(
                    "record-outage",
                    "outage: o, equipment: e, status: " + Text.of(next),
                    new OutageRecorded(at("08:00"), "o", "e", before));

            if (possible) {
                result.expectEvents(new OutageRecorded(NINE, "o", "e", next));
            } else {
                refused(result, "it was " + Text.of(before));
            }
        }
    }

    @Nested
    class AConstraintSet {
        private final Event invoked =
                new ConstraintEvent.ConstraintInvoked(at("08:00"), "S", interval("08:05"), List.of(), null);

        @Test
        void isInvokedAndRevised() {
            when("invoke-constraint", "set: S, firstInterval: DAY09:05, equations: [E]")
                    .expectEvents(
                            new ConstraintEvent.ConstraintInvoked(NINE, "S", interval("09:05"), List.of("E"), null));
            when("revise-constraint", "equation: E, change: c")
                    .expectEvents(new ConstraintEvent.ConstraintRevised(NINE, "E", "c"));
        }

        @Test
        void isRevokedAfterTheIntervalThatIsRunning() {
            when("revoke-constraint", "set: S", invoked)
                    .expectEvents(new ConstraintEvent.ConstraintRevoked(NINE, "S", interval("09:05"), null));
        }

        @Test
        void cannotBeRevokedUnlessInvoked() {
            refused(when("revoke-constraint", "set: S"), "had not been invoked");
            refused(
                    when(
                            "revoke-constraint",
                            "set: S",
                            new ConstraintEvent.ConstraintInvoked(
                                    at("09:30"), "S", interval("09:35"), List.of(), null)),
                    "had not been invoked");
            refused(
                    when(
                            "revoke-constraint",
                            "set: S",
                            invoked,
                            new ConstraintEvent.ConstraintRevoked(at("08:30"), "S", interval("08:35"), null)),
                    "already been revoked");
            refused(when("revoke-constraint", "set: S, lastInterval: DAY07:00", invoked), "first in force");
        }
    }

    @Nested
    class ASecurityLog {
        private final Event flagged = new SecurityEvent.ViolationFlagged(
                at("08:00"), INCIDENT, "v", ViolationKind.CONTINGENCY, "e", null, null, null);
        private final Event agreed = new SecurityEvent.PlanAgreed(at("08:10"), INCIDENT, "p", "v");

        @Test
        void flagsAViolationOnceWhileItIsOpen() {
            String fields = "violation: v, kind: actual, element: e, amount: 9.50, unit: MVA";
            when("flag-violation", fields)
                    .expectEvents(new SecurityEvent.ViolationFlagged(
                            NINE, INCIDENT, "v", ViolationKind.ACTUAL, "e", new BigDecimal("9.5"), "MVA", null));
            refused(when("flag-violation", fields, flagged), "already open");
        }

        @Test
        void plansForAndClearsOnlyAnOpenViolation() {
            when("clear-violation", "violation: v", flagged)
                    .expectEvents(new SecurityEvent.ViolationCleared(NINE, INCIDENT, "v"));
            refused(when("clear-violation", "violation: w", flagged), "Did you mean v?");
            refused(
                    when("agree-plan", "plan: p, violation: v", flagged, cleared("08:30")),
                    "no such violation is open");
        }

        @Test
        void judgesALateEntryByItsOwnTime() {
            when("agree-plan", "plan: p, violation: v", flagged, cleared("09:30"))
                    .expectEvents(new SecurityEvent.PlanAgreed(NINE, INCIDENT, "p", "v"));
        }

        @Test
        void withdrawsOnlyAnAgreedPlan() {
            when("withdraw-plan", "plan: p", flagged, agreed)
                    .expectEvents(new SecurityEvent.PlanWithdrawn(NINE, INCIDENT, "p"));
            refused(when("withdraw-plan", "plan: p", flagged), "no such plan");
        }

        @Test
        void takesADeclarationAtAnyTime() {
            when("declare-state", "state: not-secure")
                    .expectEvents(new SecurityEvent.StateDeclared(
                            NINE, INCIDENT, SecurityEvent.DeclaredState.NOT_SECURE, null, null));
        }

        private Event cleared(String clock) {
            return new SecurityEvent.ViolationCleared(at(clock), INCIDENT, "v");
        }
    }

    @Nested
    class AReview {
        @Test
        void isDecidedOnlyAfterItIsTriggered() {
            when("trigger-mii-review", "interval: DAY09:05").expectEvents(Mornings.triggered("09:05"));
            when("confirm-price", "interval: DAY08:55", Mornings.triggered("08:55"))
                    .expectEvents(Mornings.confirmed("08:55", "09:00"));
            refused(when("confirm-price", "interval: DAY08:30"), "Record trigger-mii-review first");
            refused(when("reject-price", "interval: DAY08:30, input: a meter"), "Record trigger-mii-review first");
            refused(when("confirm-price", "interval: DAY09:30", Mornings.triggered("09:30")), "had not been published");
        }

        @Test
        void recordsALateRejection() {
            when("reject-price", "interval: DAY08:05, input: a meter", Mornings.triggered("08:05"))
                    .expectEvents(Mornings.rejected("08:05", "09:00"));
        }

        @Test
        void tellsAnEmptyListFromNoList() {
            String range = "firstInterval: DAY08:05, lastInterval: DAY08:30";
            when("attest-reviews", range)
                    .expectEvents(new ReviewEvent.ReviewsAttested(
                            NINE, interval("08:05"), interval("08:30"), false, List.of()));
            when("attest-reviews", range + ", reviewed: []")
                    .expectEvents(new ReviewEvent.ReviewsAttested(
                            NINE, interval("08:05"), interval("08:30"), true, List.of()));
        }
    }

    @Nested
    class APublication {
        @Test
        void isAlwaysRecorded() {
            Map<Region, BigDecimal> fifty = Map.of(Region.NSW1, new BigDecimal("50"));
            when("publish-dispatch", "interval: DAY09:05, constraints: [{equation: E, marginalValue: -5}]")
                    .expectEvents(Mornings.constrained("09:05", false, "E", -5));
            when("publish-spot-price", "interval: DAY09:00, prices: {NSW1: 50.00}")
                    .expectEvents(new DispatchEvent.SpotPricePublished(
                            NINE, TradingInterval.ending(NINE), fifty, Map.of(), false));
            when("issue-notice", "notice: 007, subject: s")
                    .expectEvents(new NoticeEvent.NoticeIssued(
                            NINE, "007", "s", null, null, List.of(), List.of(), List.of(), List.of()));
        }
    }

    @Nested
    class AnEntry {
        private static final String CORRECT =
                "target: 7, reason: r, replacement: {command: issue-notice, at: DAY08:00, notice: 1, subject: s}";

        @Test
        void isAmendedOnlyWhileItStands() {
            when("correct", CORRECT, new Amendment.Disputed(NINE, 7, "d"))
                    .expectEvents(new Amendment.Corrected(NINE, 7, "r"));
            when("retract", "target: 7, reason: r").expectEvents(new Amendment.Retracted(NINE, 7, "r"));
            when("dispute", "target: 7, reason: r").expectEvents(new Amendment.Disputed(NINE, 7, "r"));
            refused(when("correct", CORRECT, new Amendment.Retracted(NINE, 7, "x")), "already been retracted");
            refused(
                    when("retract", "target: 7, reason: r", new Amendment.Corrected(NINE, 7, "x")),
                    "already been corrected");
        }
    }
}
