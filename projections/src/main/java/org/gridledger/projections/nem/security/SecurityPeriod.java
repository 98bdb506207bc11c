package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Decimals;
import org.gridledger.text.PublicName;

/**
 * A stretch of time in one state.
 *
 * @param to the end of the window or the as-of time, if no end is on record
 * @param incidents those in which its evidence was recorded
 */
@PublicName("Period")
public record SecurityPeriod(
        Qualified<SecurityState> state,
        Qualified<OffsetDateTime> from,
        Qualified<OffsetDateTime> to,
        List<Evidence> evidence,
        List<String> incidents) {
    /** Before {@link SecurityDoubts} has added its doubts. */
    SecurityPeriod(
            SecurityState state,
            OffsetDateTime from,
            OffsetDateTime to,
            List<Evidence> evidence,
            List<String> incidents) {
        this(Qualified.exact(state), Qualified.exact(from), Qualified.exact(to), evidence, incidents);
    }

    /** The state, for choosing and drawing periods. */
    public SecurityState kind() {
        return state.get();
    }

    /** Where it is drawn from; {@link #end} is alike. */
    public OffsetDateTime start() {
        return from.get();
    }

    public OffsetDateTime end() {
        return to.get();
    }

    long seconds() {
        return ChronoUnit.SECONDS.between(start(), end());
    }

    /** The total length of some periods in time order, to a hundredth of a minute. A change from one to the next leaves no doubt in it. */
    public static Qualified<BigDecimal> minutes(List<SecurityPeriod> periods) {
        List<Doubt> doubts = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            SecurityPeriod period = periods.get(i);
            doubts.addAll(period.state.doubts());
            if (i == 0 || !periods.get(i - 1).end().isEqual(period.start())) {
                doubts.addAll(period.from.doubts());
            }
            if (i + 1 == periods.size() || !periods.get(i + 1).start().isEqual(period.end())) {
                period.to.doubts().forEach(doubt -> doubts.addAll(period.ofLength(doubt)));
            }
        }
        BigDecimal seconds = BigDecimal.valueOf(
                periods.stream().mapToLong(SecurityPeriod::seconds).sum());
        return new Qualified<>(
                Decimals.canonical(seconds.divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP)), doubts);
    }

    /** What a doubt about its end does to its length. An end that is only presumed sets no bound. */
    private List<Doubt> ofLength(Doubt ofEnd) {
        return switch (ofEnd.kind()) {
            case OPEN_ENDED ->
                to.has(Doubt.Kind.ABOUT) ? List.of() : List.of(Doubt.atLeast(ofEnd.message(), ofEnd.evidence()));
            case AT_LEAST -> List.of(Doubt.atLeast(ofEnd.message(), ofEnd.evidence()));
            case AT_MOST -> List.of(Doubt.atMost(ofEnd.message(), ofEnd.evidence()));
            default -> List.of(ofEnd);
        };
    }

    /** {@code from 4 Mar 2025 08:10 to 09:00}, or {@code from 4 Mar 2025 08:10, with no end on record}. */
    public String period() {
        boolean inexact = from.has(Doubt.Kind.ABOUT) || to.has(Doubt.Kind.ABOUT);
        return Qualified.period(
                from,
                to,
                inexact ? MarketTime::dayOrTime : MarketTime::plain,
                end -> inexact ? MarketTime.dayOrTime(end) : MarketTime.endOfSpan(start(), end));
    }

    /** Joins each period to the one before, if that is in the same state and ends where it starts. Empty ones are dropped. */
    public static List<SecurityPeriod> joined(List<SecurityPeriod> periods) {
        List<SecurityPeriod> joined = new ArrayList<>();
        List<SecurityPeriod> run = new ArrayList<>();
        for (SecurityPeriod next : periods) {
            SecurityPeriod last = run.isEmpty() ? null : run.get(run.size() - 1);
            if (last != null && last.kind() == next.kind() && last.end().isEqual(next.start())) {
                run.add(next);
            } else if (next.end().isAfter(next.start())) {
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
                        first.state.with(run.stream()
                                .flatMap(part -> part.state.doubts().stream())
                                .toList()),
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
