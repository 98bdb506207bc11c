package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.FirstAndLastEvidence;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.jspecify.annotations.Nullable;

/** Follows one direction's runs of negative residue. Any other interval ends a run, one without data included. */
final class NegativeRuns {
    /** Residues are summed as hourly rates, twelve to the hour. */
    private static final BigDecimal LIMIT = NegativeRun.LIMIT.multiply(BigDecimal.valueOf(-12));

    private record Run(
            IntervalRange range, BigDecimal sum, @Nullable OffsetDateTime passedAt, FirstAndLastEvidence ends) {}

    private final List<Run> runs = new ArrayList<>();

    /** Takes the next trading interval that had a negative residue. */
    void add(TradingInterval interval, BigDecimal residue, Supplier<List<Recorded<?>>> sources) {
        Run run = new Run(interval.dispatchIntervals(), BigDecimal.ZERO, null, new FirstAndLastEvidence());
        if (!runs.isEmpty()) {
            Run latest = runs.remove(runs.size() - 1);
            if (latest.range.to().isEqual(interval.start())) {
                run = latest;
            } else if (latest.passedAt != null) {
                runs.add(latest);
            }
        }
        BigDecimal sum = run.sum.add(residue);
        run.ends.add(sources);
        runs.add(new Run(
                new IntervalRange(run.range.from(), interval.end()),
                sum,
                run.passedAt == null && sum.compareTo(LIMIT) < 0 ? interval.end() : run.passedAt,
                run.ends));
    }

    List<NegativeRun> pastTheLimit(History history, FlowDirection direction) {
        List<NegativeRun> past = new ArrayList<>();
        for (Run run : runs) {
            if (run.passedAt != null) {
                ResidueActions management = ResidueActions.of(history, direction, run.range);
                past.add(new NegativeRun(
                        direction.link().id(),
                        direction.exporter(),
                        direction.importer(),
                        run.range.from(),
                        run.range.to(),
                        PeriodTallies.overAnInterval(run.sum),
                        run.passedAt,
                        management.managed(),
                        management.evidence(),
                        run.ends.evidence()));
            }
        }
        return past;
    }
}
