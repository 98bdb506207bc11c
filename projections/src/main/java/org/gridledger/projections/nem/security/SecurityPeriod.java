package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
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

    /** Joins each period to the one before, if that is in the same state and ends where it starts. Empty ones are dropped. */
    public static List<SecurityPeriod> joined(List<SecurityPeriod> periods) {
        List<SecurityPeriod> joined = new ArrayList<>();
        List<SecurityPeriod> run = new ArrayList<>();
        for (SecurityPeriod next : periods) {
            SecurityPeriod last = run.isEmpty() ? null : run.get(run.size() - 1);
            if (last != null && last.state == next.state && last.to.isEqual(next.from)) {
                run.add(next);
            } else if (next.to.isAfter(next.from)) {
                if (last != null) {
                    joined.add(asOne(run));
                }
                run = new ArrayList<>(List.of(next));
            }
        }
        if (!run.isEmpty()) {
            joined.add(asOne(run));
        }
        return joined;
    }

    private static SecurityPeriod asOne(List<SecurityPeriod> run) {
        SecurityPeriod first = run.get(0);
        return run.size() == 1
                ? first
                : new SecurityPeriod(
                        first.state,
                        first.from,
                        run.get(run.size() - 1).to,
                        Evidence.merged(run.stream().flatMap(part -> part.evidence.stream())),
                        run.stream()
                                .flatMap(part -> part.incidents.stream())
                                .distinct()
                                .sorted()
                                .toList());
    }
}
