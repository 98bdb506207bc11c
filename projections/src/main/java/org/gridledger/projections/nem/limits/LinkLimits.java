package org.gridledger.projections.nem.limits;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

/** Reads the pricing run's flows and limits for a range of a few days at most. */
public final class LinkLimits {
    private final History history;
    private final IntervalRange range;
    private final SortedMap<DispatchInterval, PublishedRows<String, InterconnectorFlow>> flows;
    private final Map<Interconnector, Map<DispatchInterval, BlockRow>> equations = new EnumMap<>(Interconnector.class);
    private @Nullable BlockSelection equationRows;

    public LinkLimits(History history, IntervalRange range) {
        this.history = history;
        this.range = range;
        this.flows = MarketResults.flows(history, range);
    }

    public Optional<PublishedValue<InterconnectorFlow>> flow(Interconnector link, DispatchInterval interval) {
        return flows.getOrDefault(interval, PublishedRows.none()).latest(link.id());
    }

    /** Each of a region's interconnectors whose flow is held. */
    public List<LinkLimit> of(Region region, DispatchInterval interval) {
        return Stream.of(Interconnector.values())
                .filter(link -> link.connects(region))
                .flatMap(link -> flow(link, interval).map(row -> limitOf(region, link, interval, row)).stream())
                .toList();
    }

    private LinkLimit limitOf(
            Region region, Interconnector link, DispatchInterval interval, PublishedValue<InterconnectorFlow> row) {
        InterconnectorFlow flow = row.value();
        boolean inwardIsExport = LinkLimit.Side.into(region, link) == LinkLimit.Side.EXPORT;
        boolean limitsImports = inwardIsExport ? flow.atExportLimit() : flow.atImportLimit();
        boolean export = (limitsImports || !Boolean.TRUE.equals(flow.atLimit())) ? inwardIsExport : !inwardIsExport;
        Function<InterconnectorFlow, @Nullable BigDecimal> limit =
                export ? InterconnectorFlow::exportLimitMw : InterconnectorFlow::importLimitMw;
        BlockColumn column = export ? BlockColumn.EXPORT_EQUATION : BlockColumn.IMPORT_EQUATION;
        BlockRow named = equationsOf(link).get(interval);
        List<Evidence> evidence =
                Evidence.merged(List.of(Evidence.of(row.source())), BlockRow.evidenceOf(Stream.of(named)));
        List<Doubt> disputes = StandingDisputes.doubts(history, evidence.stream());
        PublishedRows<String, InterconnectorFlow> rows = Objects.requireNonNull(flows.get(interval));
        String of = " of " + link.id() + " in interval " + interval.plain();
        return new LinkLimit(
                link.id(),
                region,
                link.from() == region ? link.to() : link.from(),
                new Qualified<>(flow.mw(), disputes)
                        .with(rows.disagreement(link.id(), InterconnectorFlow::mw, "the flow" + of)),
                Qualified.exact(limit.apply(flow))
                        .withIfKnown(disputes)
                        .with(rows.disagreement(link.id(), limit, "the limit" + of))
                        .with(named == null ? List.of() : named.doubts(List.of(column), history)),
                flow.atLimit(),
                export ? LinkLimit.Side.EXPORT : LinkLimit.Side.IMPORT,
                named == null ? null : named.text(column),
                limitsImports,
                evidence);
    }

    private Map<DispatchInterval, BlockRow> equationsOf(Interconnector link) {
        BlockSelection rows =
                equationRows != null ? equationRows : BlockSelection.of(history, BlockTable.LIMIT_EQUATIONS, range);
        equationRows = rows;
        return equations.computeIfAbsent(
                link,
                any -> rows.pricingRunOf(link.id()).stream().collect(Collectors.toMap(BlockRow::interval, row -> row)));
    }
}
