package org.gridledger.commands.nem.constraint;

import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.constraint.ConstraintCommand.InvokeConstraint;
import org.gridledger.commands.nem.constraint.ConstraintCommand.ReviseConstraint;
import org.gridledger.commands.nem.constraint.ConstraintCommand.RevokeConstraint;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevised;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;

/** A set can be revoked only while it is invoked. Invoking it again is allowed: that may be a second source. */
public final class ConstraintSet extends Aggregate {

    @Decides
    void decide(InvokeConstraint c) {
        accept(c, new ConstraintInvoked(c.at(), c.set(), c.firstInterval(), orNone(c.equations()), null));
    }

    @Decides
    void decide(RevokeConstraint c) {
        if (firstIntervalsInvokedBy(c.at()).findAny().isEmpty()) {
            throw BadInput.conflict("cannot revoke " + c.set() + ": it had not been invoked by "
                    + MarketTime.plain(c.at()) + ". Record invoke-constraint first, or import AEMO's notice.");
        }
        if (isRevokedAt(c.at())) {
            throw BadInput.conflict(
                    "cannot revoke " + c.set()
                            + ": it had already been revoked. Record its next invocation first, or correct the earlier revocation.");
        }
        DispatchInterval given = c.lastInterval();
        if (given != null && firstIntervalsInvokedBy(c.at()).allMatch(first -> given.isBefore(first.plus(-1)))) {
            DispatchInterval first =
                    Collections.min(firstIntervalsInvokedBy(c.at()).toList());
            throw BadInput.conflict("cannot revoke " + c.set() + " after interval "
                    + given.plain() + ": it was first in force in " + first.plain()
                    + ". Check lastInterval.");
        }
        DispatchInterval last = Objects.requireNonNullElse(c.lastInterval(), DispatchInterval.containing(c.at()));
        accept(c, new ConstraintRevoked(c.at(), c.set(), last, null));
    }

    @Decides
    void decide(ReviseConstraint c) {
        accept(c, new ConstraintRevised(c.at(), c.equation(), c.change()));
    }

    /** AEMO publishes an invocation some time after making it, so one that had already begun counts too. */
    private Stream<DispatchInterval> firstIntervalsInvokedBy(OffsetDateTime time) {
        return Stream.concat(
                earliestFirst(ConstraintInvoked.class)
                        .filter(invoked -> knownBy(time, invoked, invoked.firstInterval()))
                        .map(ConstraintInvoked::firstInterval),
                earliestFirst(InvocationPublished.class)
                        .filter(row -> row.active() && knownBy(time, row, row.firstInterval()))
                        .map(InvocationPublished::firstInterval));
    }

    private static boolean knownBy(OffsetDateTime time, Event invocation, DispatchInterval first) {
        return !invocation.at().isAfter(time) || !first.start().isAfter(time);
    }

    private boolean leftOneScheduled(ConstraintRevoked revoked) {
        List<DispatchInterval> firsts = firstIntervalsInvokedBy(revoked.at()).toList();
        return firsts.stream().anyMatch(first -> !first.isAfter(revoked.lastInterval()))
                && firsts.stream().anyMatch(revoked::leavesScheduled);
    }

    /** Only the authors' own entries count here, so that importing AEMO's account first never blocks theirs. */
    private boolean isRevokedAt(OffsetDateTime time) {
        return backFrom(time, ConstraintEvent.class).findFirst().orElse(null) instanceof ConstraintRevoked revoked
                && revoked.notice() == null
                && earliestFirst(InvocationPublished.class).findAny().isEmpty()
                && !leftOneScheduled(revoked);
    }
}
