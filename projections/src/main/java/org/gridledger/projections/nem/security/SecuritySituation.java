package org.gridledger.projections.nem.security;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.DeclaredState;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.events.SecurityEvent.ViolationKind;
import org.jspecify.annotations.Nullable;

/**
 * What stands at one moment: the open violations, and the latest word on the state.
 *
 * @param word the declaration in force, or the clearing of the last open violation
 */
public record SecuritySituation(List<Open> open, @Nullable Recorded<SecurityEvent> word) {
    public static final SecuritySituation NOTHING_RECORDED = new SecuritySituation(List.of(), null);

    /** A state, and the events that put the system in it. */
    public record Reading(SecurityState state, List<Recorded<?>> because) {}

    /**
     * An open violation.
     *
     * @param lostPlan the withdrawal of its last plan, until there is another plan or a declaration of security
     */
    public record Open(
            Recorded<ViolationFlagged> flag,
            List<Recorded<PlanAgreed>> plans,
            @Nullable Recorded<?> lostPlan) {
        boolean is(String violation) {
            return flag.event().violation().equals(violation);
        }

        Open covered(Recorded<PlanAgreed> plan) {
            return new Open(flag, Stream.concat(plans.stream(), Stream.of(plan)).toList(), null);
        }

        Open without(String plan, Recorded<?> withdrawal) {
            List<Recorded<PlanAgreed>> left = plans.stream()
                    .filter(agreed -> !agreed.event().plan().equals(plan))
                    .toList();
            return new Open(flag, left, left.isEmpty() && !plans.isEmpty() ? withdrawal : lostPlan);
        }
    }

    /** The first state that applies. */
    public Reading reading() {
        for (SecurityState state : SecurityState.values()) {
            List<Recorded<?>> because = groundsFor(state).toList();
            if (!because.isEmpty()) {
                return new Reading(state, because);
            }
        }
        return new Reading(SecurityState.UNKNOWN, List.of());
    }

    private Stream<Recorded<?>> groundsFor(SecurityState state) {
        return switch (state) {
            case NOT_SATISFACTORY -> Stream.concat(overloads(), declared(DeclaredState.NOT_SATISFACTORY));
            case NOT_SECURE -> Stream.concat(lostPlans(), declared(DeclaredState.NOT_SECURE));
            case AT_RISK ->
                contingencies().filter(violation -> violation.plans().isEmpty()).map(Open::flag);
            case SECURE_BY_PLAN ->
                contingencies()
                        .flatMap(violation -> Stream.concat(Stream.of(violation.flag()), violation.plans().stream()));
            case SECURE -> Stream.ofNullable(word);
            case UNKNOWN -> Stream.empty();
        };
    }

    private Stream<Recorded<?>> overloads() {
        return open.stream()
                .filter(violation -> violation.flag().event().kind() == ViolationKind.ACTUAL)
                .map(Open::flag);
    }

    private Stream<Recorded<?>> lostPlans() {
        return contingencies()
                .filter(violation -> violation.lostPlan() != null)
                .flatMap(violation -> Stream.of(violation.flag(), violation.lostPlan()));
    }

    private Stream<Open> contingencies() {
        return open.stream().filter(violation -> violation.flag().event().kind() == ViolationKind.CONTINGENCY);
    }

    private Stream<Recorded<?>> declared(DeclaredState state) {
        boolean inForce = word != null && word.event() instanceof StateDeclared declared && declared.state() == state;
        return inForce ? Stream.of(word) : Stream.empty();
    }

    /** The situation after one more event. A plan or clearing whose violation was retracted changes nothing. */
    public SecuritySituation after(Recorded<SecurityEvent> next) {
        SecurityEvent event = next.event();
        if (event instanceof ViolationFlagged) {
            return afterFlag(next.as(ViolationFlagged.class).orElseThrow());
        }
        if (event instanceof ViolationCleared cleared) {
            List<Open> left = open.stream()
                    .filter(violation -> !violation.is(cleared.violation()))
                    .toList();
            return new SecuritySituation(left, left.isEmpty() && !open.isEmpty() ? next : word);
        }
        if (event instanceof PlanAgreed plan) {
            return each(
                    violation -> violation.is(plan.violation())
                            ? violation.covered(next.as(PlanAgreed.class).orElseThrow())
                            : violation,
                    word);
        }
        if (event instanceof PlanWithdrawn plan) {
            return each(violation -> violation.without(plan.plan(), next), word);
        }
        boolean secure = ((StateDeclared) event).state() == DeclaredState.SECURE;
        return each(violation -> secure ? new Open(violation.flag(), violation.plans(), null) : violation, next);
    }

    /** A constraint violation is a dispatch result, and never changes the state. */
    private SecuritySituation afterFlag(Recorded<ViolationFlagged> flag) {
        boolean alreadyOpen =
                open.stream().anyMatch(violation -> violation.is(flag.event().violation()));
        if (alreadyOpen || flag.event().kind() == ViolationKind.CONSTRAINT) {
            return this;
        }
        return new SecuritySituation(
                Stream.concat(open.stream(), Stream.of(new Open(flag, List.of(), null)))
                        .toList(),
                word);
    }

    private SecuritySituation each(UnaryOperator<Open> change, @Nullable Recorded<SecurityEvent> newWord) {
        return new SecuritySituation(open.stream().map(change).toList(), newWord);
    }
}
