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
 * What stands at one moment: the open violations, and the latest statement of the state.
 *
 * @param latest the declaration in force, or the clearing that ended it or left nothing open
 * @param openAtDeclaration the violations that were open at that declaration and still are
 */
record SecuritySituation(List<Open> open, @Nullable Recorded<SecurityEvent> latest, List<String> openAtDeclaration) {
    static final SecuritySituation NOTHING_RECORDED = new SecuritySituation(List.of(), null, List.of());

    /** A state, and the events that put the system in it. */
    record Reading(SecurityState state, List<Recorded<?>> because) {}

    /**
     * An open violation.
     *
     * @param lostPlan the withdrawal of its last plan, until there is another plan or a declaration of security
     */
    record Open(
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
    Reading reading() {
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
            case SECURE -> Stream.ofNullable(latest);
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
        boolean inForce =
                latest != null && latest.event() instanceof StateDeclared declared && declared.state() == state;
        return inForce ? Stream.of(latest) : Stream.empty();
    }

    /** The situation after one more event. A plan or clearing whose violation was retracted changes nothing. */
    SecuritySituation after(Recorded<SecurityEvent> next) {
        SecurityEvent event = next.event();
        if (event instanceof ViolationFlagged) {
            return afterFlag(next.as(ViolationFlagged.class).orElseThrow());
        }
        if (event instanceof ViolationCleared cleared) {
            return afterClearing(cleared.violation(), next);
        }
        if (event instanceof PlanAgreed plan) {
            return each(violation -> violation.is(plan.violation())
                    ? violation.covered(next.as(PlanAgreed.class).orElseThrow())
                    : violation);
        }
        if (event instanceof PlanWithdrawn plan) {
            return each(violation -> violation.without(plan.plan(), next));
        }
        boolean secure = ((StateDeclared) event).state() == DeclaredState.SECURE;
        List<Open> after = open.stream()
                .map(violation -> secure ? new Open(violation.flag(), violation.plans(), null) : violation)
                .toList();
        return new SecuritySituation(
                after,
                next,
                open.stream()
                        .map(violation -> violation.flag().event().violation())
                        .toList());
    }

    /** A declaration of insecurity ends when the violations that were open at it are all cleared, and by no later one. */
    private SecuritySituation afterClearing(String cleared, Recorded<SecurityEvent> clearing) {
        List<Open> left =
                open.stream().filter(violation -> !violation.is(cleared)).toList();
        boolean declaredInsecure = latest != null
                && latest.event() instanceof StateDeclared declared
                && declared.state() != DeclaredState.SECURE;
        boolean takesOver =
                declaredInsecure ? openAtDeclaration.equals(List.of(cleared)) : left.isEmpty() && !open.isEmpty();
        return new SecuritySituation(
                left,
                takesOver ? clearing : latest,
                openAtDeclaration.stream().filter(name -> !name.equals(cleared)).toList());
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
                latest,
                openAtDeclaration);
    }

    private SecuritySituation each(UnaryOperator<Open> change) {
        return new SecuritySituation(open.stream().map(change).toList(), latest, openAtDeclaration);
    }
}
