package org.gridledger.report.incident;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.series.SeriesView.Extreme;
import org.gridledger.projections.nem.series.SeriesView.Trace;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** The highest and lowest prices in a sentence, with how much of the window they are drawn from. */
final class PriceRange {
    private PriceRange() {}

    static void dispatch(ReportData dossier, Document.Builder report) {
        write(
                "dispatch",
                dossier.series().dispatchPrices(),
                dossier.window().count(),
                dossier.incident().regions(),
                report);
    }

    static void spot(ReportData dossier, Document.Builder report) {
        long intervals = dossier.window().intervals().stream()
                .map(TradingInterval::holding)
                .distinct()
                .count();
        write(
                "spot",
                dossier.series().spotPrices(),
                intervals,
                dossier.incident().regions(),
                report);
    }

    /** An extreme of part of the window must not pass for the whole window's. */
    private static String gaps(List<Trace> traces, long intervals, String noun, List<Region> scope) {
        Map<Long, List<String>> byCount = traces.stream()
                .collect(Collectors.groupingBy(
                        Trace::intervals, TreeMap::new, Collectors.mapping(Trace::name, Collectors.toList())));
        long regions = scope.isEmpty()
                ? Stream.of(Region.values())
                        .filter(region -> region != Region.SNOWY1)
                        .count()
                : scope.size();
        if (traces.size() >= regions && byCount.keySet().equals(Set.of(intervals))) {
            return "";
        }
        return " The record is partial: of the window's " + Text.count(intervals, noun) + " it has prices for "
                + byCount.entrySet().stream()
                        .map(held -> Cell.of(held.getKey()).text() + " in " + Text.list(held.getValue()))
                        .collect(Collectors.joining(", and "))
                + (traces.size() < regions ? ", and none in the other regions." : ".");
    }

    private static void write(
            String kind, List<Trace> traces, long intervals, List<Region> scope, Document.Builder report) {
        if (traces.isEmpty()) {
            report.paragraph(Text.capitalised(kind) + " prices are not recorded.");
            return;
        }
        Trace low = Collections.min(
                traces, Comparator.comparing(trace -> trace.lowest().value()));
        Trace high = Collections.max(
                traces, Comparator.comparing(trace -> trace.highest().value()));
        report.paragraph(
                "The highest " + kind + " price recorded was " + price(high, high.highest()) + ", and the lowest was "
                        + price(low, low.lowest()) + "."
                        + gaps(traces, intervals, kind.equals("spot") ? "trading interval" : "interval", scope),
                Evidence.merged(Stream.concat(high.highest().evidence().stream(), low.lowest().evidence().stream())));
    }

    private static String price(Trace trace, Extreme extreme) {
        return Decimals.dollars(extreme.value()) + "/MWh, in "
                + Region.parse(trace.name()).place() + " for interval " + MarketTime.plain(extreme.interval());
    }
}
