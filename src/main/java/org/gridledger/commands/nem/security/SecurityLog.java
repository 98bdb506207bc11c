package org.gridledger.commands.nem.security;

import java.time.OffsetDateTime;
import java.util.Set;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.security.SecurityCommand.AgreePlan;
import org.gridledger.commands.nem.security.SecurityCommand.ClearViolation;
import org.gridledger.commands.nem.security.SecurityCommand.DeclareState;
import org.gridledger.commands.nem.security.SecurityCommand.FlagViolation;
import org.gridledger.commands.nem.security.SecurityCommand.WithdrawPlan;
import org.gridledger.events.OpenViolations;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.PlanWithdrawn;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Only an open violation can be planned for or cleared, and only an agreed plan can be withdrawn. */
public final class SecurityLog extends Aggregate {

    @Decides
    void decide(FlagViolation c) {
        if (openViolations(c.at()).contains(c.violation())) {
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
        Set<String> agreed = at(c.at()).plans();
        if (!agreed.contains(c.plan())) {
            throw BadInput.conflict("cannot withdraw " + c.plan() + ": no such plan is agreed at "
                    + MarketTime.plain(c.at()) + "." + Text.suggestion(c.plan(), agreed) + " Record agree-plan first.");
        }
        accept(c, new PlanWithdrawn(c.at(), c.incident(), c.plan()));
    }

    @Decides
    void decide(DeclareState c) {
        accept(c, new StateDeclared(c.at(), c.incident(), c.state()));
    }

    private void requireOpen(String violation, OffsetDateTime time, String action) {
        Set<String> open = openViolations(time);
        if (!open.contains(violation)) {
            throw BadInput.conflict(
                    "cannot " + action + " " + violation + ": no such violation is open at " + MarketTime.plain(time)
                            + "." + Text.suggestion(violation, open) + " Record flag-violation first.");
        }
    }

    private Set<String> openViolations(OffsetDateTime time) {
        return at(time).violations();
    }

    /** A plan can be agreed in the very second that its violation is cleared, whichever is entered first. */
    private boolean wasClearedAt(OffsetDateTime time, String violation) {
        return all(ViolationCleared.class).stream()
                .anyMatch(cleared ->
                        cleared.at().isEqual(time) && cleared.violation().equals(violation));
    }

    private OpenViolations at(OffsetDateTime time) {
        OpenViolations open = new OpenViolations();
        open.takeAll(until(time, SecurityEvent.class), event -> event, stranded -> {});
        return open;
    }
}
