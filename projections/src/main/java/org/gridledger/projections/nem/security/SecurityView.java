package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Finding;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;

/**
 * The secure state across an incident's window, without gaps, cut at the as-of time.
 *
 * @param minutesNotSecure time not satisfactory or not secure
 * @param minutesUnknown time for which nothing is recorded, which the other totals cannot count
 * @param violations those that were recorded in this incident
 * @param conflicts where sources disagree on the state
 * @param inexactTimes the entries whose time is approximate or a day only; a length that rests on one is a rough figure
 */
@PublicName("SecurityView")
public record SecurityView(
        long position,
        String incident,
        List<SecurityPeriod> periods,
        BigDecimal minutesNotSecure,
        BigDecimal minutesAtRisk,
        BigDecimal minutesUnknown,
        List<ActivePeriod> violations,
        List<ActivePeriod> plans,
        List<Finding> conflicts,
        List<SecurityIndication> indications,
        List<InexactTime> inexactTimes)
        implements View {
    /** How well the start or end of a period, violation or plan is known. */
    public TimePrecision precisionOf(OffsetDateTime time) {
        return InexactTime.precisionOf(time, inexactTimes);
    }

    /** Whether a period's length rests on an inexact time. */
    public boolean lengthIsRough(SecurityPeriod period) {
        return InexactTime.bounds(period, inexactTimes);
    }

    /** Whether the total time in some states rests on an inexact time. A change between two of them does not alter it. */
    public boolean totalIsRough(Predicate<SecurityState> counted) {
        List<SecurityPeriod> stretches = new ArrayList<>();
        periods.stream()
                .filter(period -> counted.test(period.state()))
                .forEach(period -> stretches.add(
                        new SecurityPeriod(SecurityState.UNKNOWN, period.from(), period.to(), List.of(), List.of())));
        return SecurityPeriod.joined(stretches).stream().anyMatch(this::lengthIsRough);
    }
}
