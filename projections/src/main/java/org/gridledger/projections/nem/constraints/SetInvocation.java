package org.gridledger.projections.nem.constraints;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One spell of a constraint set being in force.
 *
 * @param lastInterval null if no revocation is on record, which does not prove that the set is still in force
 * @param invokedAgain the start of a later spell whose revocation is the only end on record, so that this one may have ended sooner
 */
@PublicName("Invocation")
public record SetInvocation(
        String set,
        DispatchInterval firstInterval,
        @Nullable DispatchInterval lastInterval,
        @Nullable DispatchInterval invokedAgain,
        List<String> equations,
        List<Evidence> evidence) {

    public boolean covers(DispatchInterval interval) {
        return overlaps(IntervalRange.of(interval));
    }

    /** A set that was revoked before its first interval was never in force. */
    public boolean overlaps(IntervalRange range) {
        return !firstInterval.isAfter(range.last())
                && (lastInterval == null
                        || (!lastInterval.isBefore(range.first()) && !lastInterval.isBefore(firstInterval)));
    }

    /** {@code intervals 22 May 2014 08:05 to 09:05}. */
    public String span() {
        if (lastInterval == null) {
            return "from interval " + firstInterval.plain() + ", with no revocation on record";
        }
        if (invokedAgain != null) {
            return "from interval " + firstInterval.plain()
                    + ", with no revocation on record before it was invoked again from " + invokedAgain.plain();
        }
        if (lastInterval.isBefore(firstInterval)) {
            return "for no interval: it was revoked before it began";
        }
        return lastInterval.equals(firstInterval)
                ? "for interval " + firstInterval.plain() + " only"
                : "for intervals " + MarketTime.span(firstInterval.end(), lastInterval.end());
    }

    /** Whether it covers an interval only for want of a revocation. */
    public boolean isOnlyPresumedIn(DispatchInterval interval) {
        return lastInterval == null || (invokedAgain != null && interval.isBefore(invokedAgain));
    }

    SetInvocation invokedAgainFrom(DispatchInterval again) {
        return new SetInvocation(set, firstInterval, lastInterval, again, equations, evidence);
    }

    SetInvocation with(@Nullable DispatchInterval last, List<String> more, List<Evidence> also) {
        return new SetInvocation(
                set,
                firstInterval,
                last,
                invokedAgain,
                Stream.concat(equations.stream(), more.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                Evidence.merged(evidence, also));
    }
}
