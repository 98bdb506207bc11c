package org.gridledger.projections.nem.reruns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.Recorded;
import org.gridledger.events.StudyEvent.DispatchRerunRecorded;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.reruns.RerunsView.Line;
import org.gridledger.projections.nem.reruns.RerunsView.Measure;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

/** Finds the published value of each quantity that a re-run gives. */
final class RerunComparison {
    private final List<Line> lines = new ArrayList<>();
    private final List<Recorded<?>> sources = new ArrayList<>();

    private final List<Evidence> heldTargets = new ArrayList<>();

    private RerunComparison() {}

    static RerunsView.Rerun of(History history, Recorded<DispatchRerunRecorded> recorded) {
        DispatchRerunRecorded rerun = recorded.event();
        RerunComparison table = new RerunComparison();
        table.sources.add(recorded);
        table.addPrices(history, rerun);
        IntervalRange only = IntervalRange.of(rerun.interval());
        PublishedRows<String, InterconnectorFlow> flows =
                MarketResults.flows(history, only).get(rerun.interval());
        new TreeMap<>(rerun.flows())
                .forEach((link, mw) -> table.lines.add(Line.of(
                        Measure.FLOW,
                        link,
                        table.cited(
                                        flows,
                                        Interconnector.find(link)
                                                .map(Interconnector::id)
                                                .orElse(link))
                                .map(InterconnectorFlow::mw)
                                .orElse(null),
                        mw)));
        UnitResults dispatch = new UnitResults(history, only);
        Stream.concat(rerun.targets().keySet().stream(), rerun.publishedTargets().keySet().stream())
                .distinct()
                .sorted()
                .forEach(unit -> {
                    BlockRow held = dispatch.of(unit).target(rerun.interval());
                    table.heldTargets.addAll(BlockRow.evidenceOf(Stream.of(held)));
                    table.lines.add(Line.of(
                            Measure.TARGET,
                            unit,
                            rerun.publishedTargets()
                                    .getOrDefault(unit, held == null ? null : held.number(BlockColumn.TARGET_MW)),
                            rerun.targets().get(unit)));
                });
        PublishedRows<String, ConstraintResult> results =
                MarketResults.constraints(history, only).get(rerun.interval());
        rerun.constraints().forEach(result -> table.addConstraint(result, table.cited(results, result.equation())));
        return new RerunsView.Rerun(
                rerun.interval(),
                rerun.change(),
                List.copyOf(table.lines),
                Evidence.merged(Stream.concat(Evidence.of(table.sources).stream(), table.heldTargets.stream())));
    }

    /** A re-run answers for what dispatch gave, so it goes beside the prices as first published, even if they were rejected. */
    private void addPrices(History history, DispatchRerunRecorded rerun) {
        ReviewHistory review = ReviewHistories.of(history, rerun.interval());
        Map<Region, BigDecimal> published = SettledPrices.firstPublished(review.prices());
        new TreeMap<>(rerun.prices())
                .forEach((region, price) -> lines.add(Line.of(Measure.PRICE, region, published.get(region), price)));
        rerun.prices().keySet().stream()
                .filter(published::containsKey)
                .forEach(region ->
                        sources.addAll(SettledPrices.of(history, review).sourcesOf(region)));
    }

    private void addConstraint(ConstraintResult rerun, Optional<ConstraintResult> published) {
        BiConsumer<Measure, Function<ConstraintResult, @Nullable BigDecimal>> add = (measure, figure) -> {
            BigDecimal value = figure.apply(rerun);
            if (value != null) {
                lines.add(
                        Line.of(measure, rerun.equation(), published.map(figure).orElse(null), value));
            }
        };
        add.accept(Measure.LHS, ConstraintResult::lhs);
        add.accept(Measure.RHS, ConstraintResult::rhs);
        add.accept(Measure.MARGINAL_VALUE, ConstraintResult::marginalValue);
        add.accept(Measure.VIOLATION, ConstraintResult::violationMw);
    }

    private <V> Optional<V> cited(@Nullable PublishedRows<String, V> table, String key) {
        Optional<PublishedValue<V>> row = Optional.ofNullable(table).flatMap(rows -> rows.latest(key));
        row.ifPresent(found -> sources.add(found.source()));
        return row.map(PublishedValue::value);
    }
}
