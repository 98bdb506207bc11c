package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.util.List;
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
        List<SecurityIndication> indications)
        implements View {}
