package org.gridledger.projections.nem.security;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.gridledger.projections.Evidence;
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
        OffsetDateTime from,
        @Nullable OffsetDateTime to,
        List<Evidence> evidence) {

    /** Every violation and plan, in order of starting. A plan ends when it is withdrawn or its violation is cleared. */
    static List<ActivePeriod> of(List<Recorded<SecurityEvent>> events) {
        List<ActivePeriod> spells = new ArrayList<>();
        for (Recorded<SecurityEvent> recorded : events) {
            List<Evidence> evidence = List.of(Evidence.of(recorded));
            if (recorded.event() instanceof ViolationFlagged flag) {
                spells.add(new ActivePeriod(
                        flag.violation(), flag.kind(), flag.element(), null, flag.at(), null, evidence));
            } else if (recorded.event() instanceof PlanAgreed agreed) {
                spells.stream()
                        .filter(open -> open.to == null && open.violation.equals(agreed.violation()))
                        .findFirst()
                        .ifPresent(open -> spells.add(new ActivePeriod(
                                open.violation, open.kind, open.element, agreed.plan(), agreed.at(), null, evidence)));
            } else {
                spells.replaceAll(spell -> spell.isEndedBy(recorded.event()) ? spell.ended(evidence.get(0)) : spell);
            }
        }
        return spells;
    }

    private boolean isEndedBy(SecurityEvent event) {
        return to == null
                && ((event instanceof ViolationCleared cleared
                                && cleared.violation().equals(violation))
                        || (event instanceof PlanWithdrawn withdrawn
                                && withdrawn.plan().equals(plan)));
    }

    private ActivePeriod ended(Evidence end) {
        return new ActivePeriod(violation, kind, element, plan, from, end.at(), List.of(evidence.get(0), end));
    }
}
