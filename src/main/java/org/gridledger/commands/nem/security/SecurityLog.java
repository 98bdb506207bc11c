package org.gridledger.commands.nem.security;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.security.SecurityCommand.AgreePlan;
import org.gridledger.commands.nem.security.SecurityCommand.ClearViolation;
import org.gridledger.commands.nem.security.SecurityCommand.DeclareState;
import org.gridledger.commands.nem.security.SecurityCommand.FlagViolation;
import org.gridledger.commands.nem.security.SecurityCommand.WithdrawPlan;
import org.gridledger.events.Event;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.log.OpenViolations;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Only an open violation can be planned for or cleared, and only an agreed plan can be withdrawn. */
public final class SecurityLog extends Aggregate {
    /** A misspelt name is compared with the names in this many of the latest entries. */
    private static final int ENTRIES_SEARCHED_FOR_A_NAME = 200;

    private record Violation(String name) {}

    private record Plan(String name) {}

    @Decides
    void decide(FlagViolation c) {
        if (isOpen(c.violation(), c.at())) {
            throw BadInput.conflict(
                    "cannot flag " + c.violation() + ": it is already open at " + MarketTime.plain(c.at())
                            + ". Give this violation another name, or use add-note to say how the first one changed.");
        }
        accept(
                c,
                new ViolationFlagged(
                        c.at(),
                        c.incident(),
                        c.violation(),
                        c.kind(),
                        c.element(),
                        c.amount(),
                        c.unit(),
                        c.interval()));
    }

    @Decides
    void decide(ClearViolation c) {
        requireOpen(c.violation(), c.at(), "clear");
        accept(c, new ViolationCleared(c.at(), c.incident(), c.violation()));
    }

    @Decides
    void decide(AgreePlan c) {
        if (!wasClearedAt(c.at(), c.violation())) {
            requireOpen(c.violation(), c.at(), "agree a plan for");
        }
        accept(c, new PlanAgreed(c.at(), c.incident(), c.plan(), c.violation()));
    }

    @Decides
    void decide(WithdrawPlan c) {
        if (!isAgreed(c.plan(), c.at())) {
            List<String> agreed = recentNames(c.at(), PlanAgreed.class, PlanAgreed::plan)
                    .filter(plan -> isAgreed(plan, c.at()))
                    .toList();
            throw BadInput.conflict("cannot withdraw " + c.plan() + ": no such plan is agreed at "
                    + MarketTime.plain(c.at()) + "." + Text.suggestion(c.plan(), agreed) + " Record agree-plan first.");
        }
        accept(c, new PlanWithdrawn(c.at(), c.incident(), c.plan()));
    }

    @Decides
    void decide(DeclareState c) {
        accept(c, new StateDeclared(c.at(), c.incident(), c.state(), c.from(), c.to()));
    }

    private void requireOpen(String violation, OffsetDateTime time, String action) {
        if (!isOpen(violation, time)) {
            List<String> open = recentNames(time, ViolationFlagged.class, ViolationFlagged::violation)
                    .filter(other -> isOpen(other, time))
                    .toList();
            throw BadInput.conflict(
                    "cannot " + action + " " + violation + ": no such violation is open at " + MarketTime.plain(time)
                            + "." + Text.suggestion(violation, open) + " Record flag-violation first.");
        }
    }

    private <E> Stream<String> recentNames(OffsetDateTime time, Class<E> kind, Function<E, String> name) {
        return backFrom(time, kind)
                .limit(ENTRIES_SEARCHED_FOR_A_NAME)
                .map(name)
                .distinct()
                .sorted();
    }

    @Override
    protected List<Object> subjectsOf(Event event) {
        if (event instanceof ViolationFlagged flag) {
            return List.of(new Violation(flag.violation()));
        }
        if (event instanceof ViolationCleared cleared) {
            return List.of(new Violation(cleared.violation()));
        }
        if (event instanceof PlanAgreed agreed) {
            return List.of(new Plan(agreed.plan()));
        }
        return event instanceof PlanWithdrawn withdrawn ? List.of(new Plan(withdrawn.plan())) : List.of();
    }

    private boolean isOpen(String violation, OffsetDateTime time) {
        Set<Class<?>> latest = latestKinds(new Violation(violation), time);
        if (latest.size() < 2) {
            return latest.contains(ViolationFlagged.class);
        }
        List<SecurityEvent> own = new ArrayList<>(about(new Violation(violation), time)
                .map(SecurityEvent.class::cast)
                .toList());
        Collections.reverse(own);
        return after(own).violations().contains(violation);
    }

    private boolean isAgreed(String plan, OffsetDateTime time) {
        Set<Class<?>> latest = latestKinds(new Plan(plan), time);
        return latest.size() < 2
                ? latest.contains(PlanAgreed.class)
                : after(until(time, SecurityEvent.class)).plans().contains(plan);
    }

    /** The kinds of entry at the last moment that has any about a subject. If there is just one, no earlier entry matters. */
    private Set<Class<?>> latestKinds(Object subject, OffsetDateTime time) {
        OffsetDateTime last = about(subject, time).findFirst().map(Event::at).orElse(time);
        return about(subject, time)
                .takeWhile(event -> event.at().isEqual(last))
                .map(Event::getClass)
                .collect(Collectors.toSet());
    }

    /** A plan can be agreed in the very second that its violation is cleared, whichever is entered first. */
    private boolean wasClearedAt(OffsetDateTime time, String violation) {
        return about(new Violation(violation), time)
                .takeWhile(event -> event.at().isEqual(time))
                .anyMatch(ViolationCleared.class::isInstance);
    }

    private static OpenViolations after(List<SecurityEvent> inTimeOrder) {
        OpenViolations open = new OpenViolations();
        open.takeAll(inTimeOrder, event -> event, stranded -> {});
        return open;
    }
}
