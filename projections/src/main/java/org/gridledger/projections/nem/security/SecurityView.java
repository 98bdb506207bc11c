package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Sourced;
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
        Qualified<BigDecimal> minutesNotSecure,
        Qualified<BigDecimal> minutesAtRisk,
        Qualified<BigDecimal> minutesUnknown,
        List<ActivePeriod> violations,
        List<ActivePeriod> plans,
        List<Finding> conflicts,
        List<SecurityIndication> indications,
        List<InexactTime> inexactTimes)
        implements View, Sourced {
    @Override
    public Stream<Evidence> evidenceFor(String field) {
        return periods.stream().flatMap(period -> period.evidence().stream());
    }
}
