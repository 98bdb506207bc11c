package org.gridledger.projections.nem.security;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
 * The open violations and the latest statement of the state, as an incident's entries are taken in turn. Taking an entry
 * costs the same however many violations are open.
 */
final class SecuritySituation {
    /**
     * An open violation.
     *
     * @param order counts the violations that were flagged before it
     * @param lostPlan the withdrawal of its last plan, until there is another plan or a declaration of security
     */
    private record Open(
            int order,
            Recorded<ViolationFlagged> flag,
            List<Recorded<PlanAgreed>> plans,
            @Nullable Recorded<?> lostPlan) {
        Open covered(Recorded<PlanAgreed> plan) {
            return new Open(
                    order, flag, Stream.concat(plans.stream(), Stream.of(plan)).toList(), null);
        }

        Open without(String plan, Recorded<?> withdrawal) {
            List<Recorded<PlanAgreed>> left = plans.stream()
                    .filter(agreed -> !agreed.event().plan().equals(plan))
                    .toList();
            return new Open(order, flag, left, left.isEmpty() && !plans.isEmpty() ? withdrawal : lostPlan);
        }

        /** The worst state that it speaks for. */
        StateGrounds.Ground ground() {
            if (flag.event().kind() == ViolationKind.ACTUAL) {
                return new StateGrounds.Ground(SecurityState.NOT_SATISFACTORY, List.of(flag));
            }
            if (lostPlan != null) {
                return new StateGrounds.Ground(SecurityState.NOT_SECURE, List.of(flag, lostPlan));
            }
            return new StateGrounds.Ground(
                    plans.isEmpty() ? SecurityState.AT_RISK : SecurityState.SECURE_BY_PLAN,
                    Stream.<Recorded<?>>concat(Stream.of(flag), plans.stream()).toList());
        }
    }

    /** The latest statement is cited after the violations. */
    private static final int STATEMENT = Integer.MAX_VALUE;

    private final StateGrounds grounds;
    private final Map<String, Open> open = new HashMap<>();

    /** These two may also name violations that have since been cleared or covered. */
    private final Map<String, Set<String>> violationsByPlan = new HashMap<>();

    private Set<String> withLostPlan = new HashSet<>();
    private @Nullable Recorded<SecurityEvent> latestStatement;
    private int flagged;
    private boolean declaredInsecure;
    private int flaggedBeforeDeclaration;
    private int stillOpenSinceDeclaration;

    /** @param grounds is kept up to date with what speaks for each state */
    SecuritySituation(StateGrounds grounds) {
        this.grounds = grounds;
    }

    /** A plan or clearing whose violation was retracted changes nothing. */
    void take(Recorded<SecurityEvent> next) {
        SecurityEvent event = next.event();
        if (event instanceof ViolationFlagged) {
            flag(next.as(ViolationFlagged.class).orElseThrow());
        } else if (event instanceof ViolationCleared cleared) {
            clear(cleared.violation(), next);
        } else if (event instanceof PlanAgreed agreed) {
            violationsByPlan
                    .computeIfAbsent(agreed.plan(), any -> new HashSet<>())
                    .add(agreed.violation());
            change(
                    agreed.violation(),
                    violation -> violation.covered(next.as(PlanAgreed.class).orElseThrow()));
        } else if (event instanceof PlanWithdrawn withdrawn) {
            Set<String> covered = Objects.requireNonNullElse(violationsByPlan.remove(withdrawn.plan()), Set.of());
            covered.forEach(name -> change(name, violation -> violation.without(withdrawn.plan(), next)));
            withLostPlan.addAll(covered);
        } else {
            declare(((StateDeclared) event).state(), next);
        }
    }

    /** The end of the time that a declaration speaks of. Unless a later entry has given the state, nothing then does. */
    void lapse(Recorded<?> declaration) {
        if (latestStatement != null && latestStatement.position() == declaration.position()) {
            declaredInsecure = false;
            grounds.remove(STATEMENT);
        }
    }

    /** A constraint violation is a dispatch result, and never changes the state. */
    private void flag(Recorded<ViolationFlagged> flag) {
        if (!open.containsKey(flag.event().violation()) && flag.event().kind() != ViolationKind.CONSTRAINT) {
            put(new Open(flagged++, flag, List.of(), null));
        }
    }

    /** A declaration of insecurity ends when the violations that were open at it are all cleared, and by no later one. */
    private void clear(String name, Recorded<SecurityEvent> clearing) {
        Open cleared = open.remove(name);
        if (cleared == null) {
            return;
        }
        grounds.remove(cleared.order());
        boolean wasOpenAtDeclaration = cleared.order() < flaggedBeforeDeclaration;
        if (wasOpenAtDeclaration) {
            stillOpenSinceDeclaration--;
        }
        if (declaredInsecure ? wasOpenAtDeclaration && stillOpenSinceDeclaration == 0 : open.isEmpty()) {
            state(SecurityState.SECURE, clearing);
        }
    }

    private void declare(DeclaredState state, Recorded<SecurityEvent> declaration) {
        if (state == DeclaredState.SECURE) {
            withLostPlan.forEach(name ->
                    change(name, violation -> new Open(violation.order(), violation.flag(), violation.plans(), null)));
            withLostPlan = new HashSet<>();
        }
        flaggedBeforeDeclaration = flagged;
        stillOpenSinceDeclaration = open.size();
        state(SecurityState.valueOf(state.name()), declaration);
    }

    private void state(SecurityState state, Recorded<SecurityEvent> statement) {
        latestStatement = statement;
        declaredInsecure = state != SecurityState.SECURE;
        grounds.set(STATEMENT, new StateGrounds.Ground(state, List.of(statement)));
    }

    private void change(String name, UnaryOperator<Open> change) {
        Optional.ofNullable(open.get(name)).map(change).ifPresent(this::put);
    }

    private void put(Open violation) {
        open.put(violation.flag().event().violation(), violation);
        grounds.set(violation.order(), violation.ground());
    }
}
