package org.gridledger.projections.nem.coverage;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

@Doc("Show which kinds of market data the ledger holds, where the gaps are, and which files would fill them.")
public record CoverageQuery(
        @Doc("An incident, in place of from and to. With none of the three, the whole ledger.") @Nullable
        String incident,

        @Doc("Intervals that end after this time.") @Nullable
        OffsetDateTime from,

        @Doc("Intervals that end no later than this time.") @Nullable
        OffsetDateTime to)
        implements Query<CoverageView> {
    private static final List<String> REGIONS =
            Thresholds.REGIONS.stream().map(Region::name).toList();
    private static final List<String> LINKS = Thresholds.REGIONS.stream()
            .flatMap(region -> Thresholds.BUILT_IN.interconnectorsOf(region).stream())
            .distinct()
            .toList();
    private static final List<String> WHOLE_TABLE = List.of("the whole table");
    private static final List<String> ANSWERED = List.of("yes or no");

    @Override
    public CoverageView answer(History history) {
        // The day comes from the ledger and not from a clock, so that the answer at a position never changes.
        OffsetDateTime lastWritten = MarketTime.NEM.of(history.asOf(null).now());
        LocalDate today = lastWritten.toLocalDate();
        IntervalRange range = incident == null && from == null && to == null
                ? LedgerExtent.of(history, lastWritten)
                : QueryWindow.of(history, incident, from, to).range();
        CoverageAccumulator prices = new CoverageAccumulator(
                "dispatch-prices", REGIONS, interval -> AemoFile.DISPATCH_PRICES.holding(interval, today));
        CoverageAccumulator reviews = new CoverageAccumulator(
                "review-status", ANSWERED, interval -> AemoFile.settlingReviewOf(interval, today));
        CoverageAccumulator flows =
                new CoverageAccumulator("flows", LINKS, interval -> AemoFile.FLOWS.holding(interval, today));
        CoverageAccumulator constraints = new CoverageAccumulator(
                "constraint-results", WHOLE_TABLE, interval -> AemoFile.CONSTRAINT_RESULTS.holding(interval, today));
        CoverageAccumulator totals = new CoverageAccumulator(
                "region-totals", REGIONS, interval -> AemoFile.REGION_TOTALS.holding(interval, today));
        CoverageAccumulator spot = new CoverageAccumulator(
                "spot-prices", REGIONS, interval -> AemoFile.SPOT_PRICES.holding(interval, today));
        CoverageAccumulator tradingFlows = new CoverageAccumulator(
                "trading-flows", LINKS, interval -> new AemoFile("TRADINGINTERCONNECT").holding(interval, today));
        List<BlockCoverage> blocks = BlockCoverage.all(REGIONS, today);
        Set<String> notices = new HashSet<>();
        for (IntervalRange part : range.parts()) {
            // A half hour's figures are filed under its end, which can be past the end of the range.
            IntervalRange halfHours = new IntervalRange(
                    part.from(),
                    MarketTime.later(
                            part.to(), TradingInterval.holding(part.last()).end()));
            prices.add(part, keysOf(MarketResults.prices(history, part)));
            reviews.add(part, answered(history, part));
            flows.add(part, keysOf(MarketResults.flows(history, part)));
            constraints.add(part, constraintResults(history, part));
            totals.add(part, keysOf(MarketResults.totals(history, part)));
            spot.add(part, keysOf(MarketResults.spotPrices(history, halfHours)).compose(TradingInterval::holding));
            tradingFlows.add(
                    part, keysOf(MarketResults.tradingFlows(history, halfHours)).compose(TradingInterval::holding));
            blocks.forEach(kind -> kind.add(history, part));
            history.selectWithSuperseded(NoticeEvent.TOPIC.during(part)).stream()
                    .flatMap(recorded -> recorded.as(NoticeIssued.class).stream())
                    .forEach(issued -> notices.add(issued.event().notice()));
        }
        List<CoverageView.Kind> kinds = Stream.concat(
                        Stream.of(prices, reviews, flows, constraints, totals, spot, tradingFlows)
                                .map(CoverageAccumulator::summary),
                        blocks.stream().map(BlockCoverage::summary))
                .toList();
        return new CoverageView(
                history.position(),
                range.from(),
                range.to(),
                range.count(),
                kinds,
                numbered(notices),
                UnitRegistry.in(history).units().size());
    }

    private static <I> Function<I, Collection<?>> keysOf(Map<I, ? extends PublishedRows<?, ?>> table) {
        return interval -> {
            PublishedRows<?, ?> rows = table.get(interval);
            return rows == null ? List.of() : rows.latest().keySet();
        };
    }

    private static Function<DispatchInterval, Collection<?>> answered(History history, IntervalRange part) {
        if (ReviewHistories.isBlank(history, part)) {
            return interval -> List.of();
        }
        Set<DispatchInterval> known = ReviewHistories.during(history, part)
                .filter(review -> review.subjectToReview() != YesNoUnknown.UNKNOWN)
                .map(ReviewHistory::interval)
                .collect(Collectors.toSet());
        return interval -> known.contains(interval) ? ANSWERED : List.of();
    }

    private static Function<DispatchInterval, Collection<?>> constraintResults(History history, IntervalRange part) {
        Map<DispatchInterval, List<String>> held = new HashMap<>();
        MarketResults.constraints(history, part)
                .forEach((interval, results) -> held.put(
                        interval,
                        BindingResult.latestWholeTable(results).isPresent() ? WHOLE_TABLE : List.of("some equations")));
        return interval -> held.getOrDefault(interval, List.of());
    }

    private static CoverageView.Notices numbered(Set<String> notices) {
        LongSummaryStatistics numbers = notices.stream()
                .filter(id -> id.matches("\\d{1,10}"))
                .mapToLong(Long::parseLong)
                .distinct()
                .summaryStatistics();
        return numbers.getCount() == 0
                ? new CoverageView.Notices(notices.size(), null, null, 0)
                : new CoverageView.Notices(
                        notices.size(),
                        numbers.getMin(),
                        numbers.getMax(),
                        numbers.getMax() - numbers.getMin() + 1 - numbers.getCount());
    }
}
