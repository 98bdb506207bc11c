package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.jspecify.annotations.Nullable;

/**
 * Intervals, close together, in which one thing was out of the ordinary. Times are epoch seconds.
 *
 * @param region null where the data names none
 * @param subject the equation, the direction of flow or the ancillary service; empty for other kinds
 * @param intervals how many five-minute intervals were unusual
 * @param extreme the price furthest from zero, or the largest violation in MW
 * @param extremeAt the end of the first interval that reached it
 * @param hourlyDollars cost to load, or residue, as a sum of hourly rates that each held for five minutes
 * @param excessWithoutDemand the sum of the prices past their mark, in the intervals that {@code hourlyDollars} leaves out
 * @param first the position of the event behind the first interval; {@code peak} and {@code last} are alike
 */
public record UnusualRun(
        Kind kind,
        @Nullable Region region,
        String subject,
        long from,
        long to,
        int intervals,
        BigDecimal extreme,
        long extremeAt,
        BigDecimal hourlyDollars,
        BigDecimal excessWithoutDemand,
        long first,
        long peak,
        long last) {
    /** A spike is a price at or above this, in $/MWh, or in $/MW for an ancillary service. */
    public static final BigDecimal SPIKE_PRICE = BigDecimal.valueOf(1000);

    /** A deep negative price is at or below this. */
    public static final BigDecimal DEEP_NEGATIVE_PRICE = BigDecimal.valueOf(-500);

    /** Cost to load counts the part of a price above this, the usual strike price of a cap contract. */
    private static final BigDecimal COST_BASE_PRICE = BigDecimal.valueOf(300);

    private static final long MAX_GAP_SECONDS = 30 * 60;
    private static final BigDecimal HOURLY_RESIDUE_LIMIT = NegativeRun.LIMIT.multiply(BigDecimal.valueOf(-12));

    /** What was unusual. */
    public enum Kind {
        PRICE_SPIKE,
        FCAS_SPIKE,
        NEGATIVE_PRICE,
        OVER_CONSTRAINED,
        CONSTRAINT_VIOLATED,
        NEGATIVE_RESIDUE
    }

    /** The part of a spot price that counts towards cost to load; zero unless it is a spike. */
    public static BigDecimal costedPartOf(BigDecimal price) {
        return price.compareTo(SPIKE_PRICE) >= 0 ? price.subtract(COST_BASE_PRICE) : BigDecimal.ZERO;
    }

    /** Joins the runs of each thing that follow one another closely. They must be given in time order for each thing. */
    public static List<UnusualRun> joined(List<UnusualRun> runs) {
        List<UnusualRun> joined = new ArrayList<>();
        Map<String, Integer> latest = new HashMap<>();
        for (UnusualRun run : runs) {
            String thing = run.kind.name().concat(String.valueOf(run.region)).concat(run.subject);
            Integer index = latest.get(thing);
            if (index != null && joined.get(index).continuesInto(run)) {
                joined.set(index, joined.get(index).plus(run));
            } else {
                latest.put(thing, joined.size());
                joined.add(run);
            }
        }
        return joined;
    }

    /** AEMO's count of negative residue starts again after any interval without one. */
    private boolean continuesInto(UnusualRun next) {
        return next.from - to <= (kind == Kind.NEGATIVE_RESIDUE ? 0 : MAX_GAP_SECONDS);
    }

    /** This and a later run of the same kind, as one. */
    public UnusualRun plus(UnusualRun next) {
        UnusualRun worse = next.extreme.abs().compareTo(extreme.abs()) > 0 ? next : this;
        return new UnusualRun(
                kind,
                region,
                subject,
                from,
                Math.max(to, next.to),
                intervals + next.intervals,
                worse.extreme,
                worse.extremeAt,
                hourlyDollars.add(next.hourlyDollars),
                excessWithoutDemand.add(next.excessWithoutDemand),
                first,
                worse.peak,
                next.last);
    }

    /** The name of the row that it was read from in each of its events; empty if it is about the whole event. */
    public String row() {
        return (subject.isEmpty() || kind == Kind.FCAS_SPIKE) && region != null ? region.name() : subject;
    }

    /** Negative residue is common, and matters only past the limit at which AEMO acts. */
    public boolean isWorthNoting() {
        return kind != Kind.NEGATIVE_RESIDUE || hourlyDollars.compareTo(HOURLY_RESIDUE_LIMIT) < 0;
    }

    /** Whether any of its prices reached the regulator's mark, if only for five minutes. */
    public boolean reachedReportedPrice() {
        return extreme.compareTo(HalfHourPrice.REPORTED_ABOVE) >= 0;
    }
}
