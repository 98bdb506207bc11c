package org.gridledger.projections.nem.series;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedValue;

/** Takes the flows and limits of a scope's interconnectors in time order. */
final class FlowSeries {
    private static final int MAX_CITED = 12;

    private final History history;
    private final SeriesDownsampler flows;
    private final SeriesDownsampler highest;
    private final SeriesDownsampler lowest;

    /** By interconnector, the intervals in which it is known whether the flow was at a limit, and those in which it was. */
    private final Map<String, Long> judged = new TreeMap<>();

    private final Map<String, Long> atLimit = new HashMap<>();

    /** The first few events that show each at a limit. */
    private final Map<String, List<Evidence>> cited = new HashMap<>();

    FlowSeries(History history, OffsetDateTime origin, long stepSeconds) {
        this.history = history;
        this.flows = new SeriesDownsampler(history, origin, stepSeconds);
        this.highest = new SeriesDownsampler(history, origin, stepSeconds);
        this.lowest = new SeriesDownsampler(history, origin, stepSeconds);
    }

    void add(IntervalRange part, Scope scope) {
        Map<String, Boolean> inScope = new HashMap<>();
        MarketResults.flows(history, part)
                .forEach((interval, rows) -> rows.forEachLatest((link, row) -> {
                    if (inScope.computeIfAbsent(link, id -> touchesLink(scope, id))) {
                        add(link, interval, row);
                    }
                }));
    }

    private void add(String link, DispatchInterval interval, PublishedValue<InterconnectorFlow> row) {
        InterconnectorFlow flow = row.value();
        long position = row.publication().position();
        flows.add(link, interval, flow.mw(), position);
        Optional.ofNullable(flow.exportLimitMw()).ifPresent(mw -> highest.add(link, interval, mw, position));
        Optional.ofNullable(flow.importLimitMw()).ifPresent(mw -> lowest.add(link, interval, mw, position));
        Optional.ofNullable(flow.atLimit()).ifPresent(at -> {
            judged.merge(link, 1L, Long::sum);
            if (at && atLimit.merge(link, 1L, Long::sum) <= MAX_CITED) {
                cited.computeIfAbsent(link, any -> new ArrayList<>()).add(Evidence.of(row.source()));
            }
        });
    }

    /** A link that is not known could be anywhere. */
    private static boolean touchesLink(Scope scope, String id) {
        return Interconnector.find(id)
                .map(known -> scope.touchesRegions(List.of(known.from(), known.to())))
                .orElse(true);
    }

    List<SeriesView.Trace> flows(long intervals) {
        return flows.all("flow", intervals, List.of());
    }

    List<SeriesView.Limits> limits(long intervals) {
        List<SeriesView.Trace> exports = highest.all("export limit", intervals, List.of());
        List<SeriesView.Trace> imports = lowest.all("import limit", intervals, List.of());
        return judged.entrySet().stream()
                .map(link -> new SeriesView.Limits(
                        link.getKey(),
                        new Qualified<>(
                                atLimit.getOrDefault(link.getKey(), 0L),
                                Doubt.partial("the limits of " + link.getKey(), link.getValue(), intervals, List.of())),
                        SeriesView.named(exports, link.getKey()).orElse(null),
                        SeriesView.named(imports, link.getKey()).orElse(null),
                        cited.getOrDefault(link.getKey(), List.of())))
                .toList();
    }
}
