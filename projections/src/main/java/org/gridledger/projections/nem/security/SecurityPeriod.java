package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;

/**
 * A stretch of time in one state.
 *
 * @param incidents those in which its evidence was recorded
 */
@PublicName("Period")
public record SecurityPeriod(
        SecurityState state, OffsetDateTime from, OffsetDateTime to, List<Evidence> evidence, List<String> incidents) {

    public long seconds() {
        return ChronoUnit.SECONDS.between(from, to);
    }

    /** The total length of some periods, to a hundredth of a minute. */
    public static BigDecimal minutes(Stream<SecurityPeriod> periods) {
        BigDecimal seconds =
                BigDecimal.valueOf(periods.mapToLong(SecurityPeriod::seconds).sum());
        return Decimals.canonical(seconds.divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP));
    }

    /** Adds a period to a list, joining it to the last one if that is in the same state and ends where it starts. */
    public static void append(List<SecurityPeriod> periods, SecurityPeriod next) {
        SecurityPeriod last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
        if (last != null && last.state == next.state && last.to.isEqual(next.from)) {
            List<Evidence> both = Evidence.merged(Stream.concat(last.evidence.stream(), next.evidence.stream()));
            periods.set(
                    periods.size() - 1,
                    new SecurityPeriod(
                            last.state,
                            last.from,
                            next.to,
                            both,
                            Stream.concat(last.incidents.stream(), next.incidents.stream())
                                    .distinct()
                                    .sorted()
                                    .toList()));
        } else if (next.to.isAfter(next.from)) {
            periods.add(next);
        }
    }
}
