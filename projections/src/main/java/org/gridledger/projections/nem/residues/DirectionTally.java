package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.FirstAndLastEvidence;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.jspecify.annotations.Nullable;

/** Sums the residue on one direction of an interconnector, given in time order. */
final class DirectionTally {
    private static final Duration LONGEST_UNGROUPED = Duration.ofDays(2);

    private final FlowDirection direction;
    private final IntervalRange range;
    private final Map<IntervalRange, ResidueSums> steps = new LinkedHashMap<>();
    private final NegativeRuns runs = new NegativeRuns();
    private final FirstAndLastEvidence ends = new FirstAndLastEvidence();
    private @Nullable IntervalRange current;

    DirectionTally(FlowDirection direction, IntervalRange range) {
        this.direction = direction;
        this.range = range;
    }

    /** Takes an interval with data, whichever way its flow went: the running totals are known to stand through it. */
    void add(
            TradingInterval interval,
            InterconnectorTransfer transfer,
            SpotPrice first,
            SpotPrice second,
            BigDecimal lossShare) {
        if (current == null || !current.contains(DispatchInterval.containing(interval.start()))) {
            current = stepOf(interval);
            steps.putIfAbsent(current, ResidueSums.ZERO);
        }
        if (direction.reversed() != (transfer.flow().signum() < 0)) {
            return;
        }
        ResidueSums sums = ResidueSums.of(
                transfer, first.price(), second.price(), lossShare, PeriodTallies.covered(interval, range));
        steps.merge(current, sums, ResidueSums::plus);
        Supplier<List<Recorded<?>>> sources = () -> Stream.of(transfer.sources(), first.sources(), second.sources())
                .flatMap(List::stream)
                .toList();
        ends.add(sources);
        if (sums.negative().signum() < 0) {
            runs.add(interval, sums.negative(), sources);
        }
    }

    ResidueEstimate result() {
        List<ResidueEstimate.Step> running = new ArrayList<>();
        ResidueSums total = ResidueSums.ZERO;
        for (Map.Entry<IntervalRange, ResidueSums> step : steps.entrySet()) {
            total = total.plus(step.getValue());
            running.add(new ResidueEstimate.Step(
                    step.getKey().from(),
                    step.getKey().to(),
                    PeriodTallies.overAnInterval(step.getValue().positive()),
                    PeriodTallies.overAnInterval(step.getValue().negative()),
                    PeriodTallies.overAnInterval(total.positive()),
                    PeriodTallies.overAnInterval(total.negative())));
        }
        return new ResidueEstimate(
                direction.link().id(),
                direction.exporter(),
                direction.importer(),
                PeriodTallies.overAnInterval(total.positive()),
                PeriodTallies.overAnInterval(total.negative()),
                PeriodTallies.overAnInterval(total.positive().add(total.negative())),
                total.intervals(),
                total.counterPrice(),
                PeriodTallies.hours(total.counterPrice()),
                total.withoutLosses(),
                running,
                ends.evidence());
    }

    List<NegativeRun> runs(History history) {
        return runs.pastTheLimit(history, direction);
    }

    private IntervalRange stepOf(TradingInterval interval) {
        if (!range.to().isAfter(range.from().plus(LONGEST_UNGROUPED))) {
            return interval.dispatchIntervals();
        }
        OffsetDateTime midnight = interval.start().truncatedTo(ChronoUnit.DAYS);
        return new IntervalRange(midnight, midnight.plusDays(1)).within(range);
    }
}
