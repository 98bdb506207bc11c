package org.gridledger.projections.nem.security;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The life of a violation, or of a plan for one.
 *
 * @param plan null for the violation itself
 * @param to null if no end is on record
 */
@PublicName("Spell")
public record ActivePeriod(
        String violation,
        ViolationKind kind,
        String element,
        @Nullable String plan,
        Qualified<OffsetDateTime> from,
        Qualified<@Nullable OffsetDateTime> to,
        List<Evidence> evidence) {

    /** Every violation and plan, in order of starting. A plan ends when it is withdrawn or its violation is cleared. */
    static List<ActivePeriod> of(List<Recorded<SecurityEvent>> events, SecurityDoubts doubts) {
        List<ActivePeriod> periods = new ArrayList<>();
        // Indexes of periods. The list for a violation starts with the violation itself, and either list may hold a
        // plan that has ended.
        Map<String, List<Integer>> byOpenViolation = new HashMap<>();
        Map<String, List<Integer>> byAgreedPlan = new HashMap<>();
        for (Recorded<SecurityEvent> recorded : events) {
            List<Evidence> evidence = List.of(Evidence.of(recorded));
            List<Integer> ending = null;
            if (recorded.event() instanceof ViolationFlagged flag) {
                byOpenViolation
                        .computeIfAbsent(flag.violation(), any -> new ArrayList<>())
                        .add(periods.size());
                periods.add(new ActivePeriod(
                        flag.violation(),
                        flag.kind(),
                        flag.element(),
                        null,
                        doubts.time(flag.at()),
                        open("violation " + flag.violation(), evidence),
                        evidence));
            } else if (recorded.event() instanceof PlanAgreed agreed) {
                List<Integer> ofViolation = byOpenViolation.get(agreed.violation());
                if (ofViolation != null) {
                    ActivePeriod open = periods.get(ofViolation.get(0));
                    ofViolation.add(periods.size());
                    byAgreedPlan
                            .computeIfAbsent(agreed.plan(), any -> new ArrayList<>())
                            .add(periods.size());
                    periods.add(new ActivePeriod(
                            open.violation,
                            open.kind,
                            open.element,
                            agreed.plan(),
                            doubts.time(agreed.at()),
                            open("plan " + agreed.plan(), evidence),
                            evidence));
                }
            } else if (recorded.event() instanceof ViolationCleared cleared) {
                ending = byOpenViolation.remove(cleared.violation());
            } else if (recorded.event() instanceof PlanWithdrawn withdrawn) {
                ending = byAgreedPlan.remove(withdrawn.plan());
            }
            for (int index : ending == null ? List.<Integer>of() : ending) {
                if (!periods.get(index).to.isKnown()) {
                    periods.set(index, periods.get(index).ended(evidence.get(0), doubts));
                }
            }
        }
        return periods;
    }

    private static Qualified<OffsetDateTime> open(String what, List<Evidence> evidence) {
        return new Qualified<>(null, List.of(Doubt.openEnded("No end to " + what + " is on record.", evidence)));
    }

    /** Where it is drawn from. */
    public OffsetDateTime start() {
        return from.get();
    }

    private ActivePeriod ended(Evidence end, SecurityDoubts doubts) {
        return new ActivePeriod(
                violation, kind, element, plan, from, doubts.time(end.at()), List.of(evidence.get(0), end));
    }
}
