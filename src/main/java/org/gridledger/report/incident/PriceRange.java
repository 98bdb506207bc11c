package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** The highest and lowest prices in sentences, with how much of the window they are drawn from. */
final class PriceRange {
    private PriceRange() {}

    /** Whether spot prices say anything that dispatch prices do not. They are published to the cent, and dispatch prices more finely. */
    static boolean spotDiffers(ReportData data) {
        return !data.series().spotPrices().isEmpty()
                && (isHalfHourly(data)
                        || !outline(data.series().spotPrices())
                                .equals(outline(data.series().dispatchPrices())));
    }

    static boolean isHalfHourly(ReportData data) {
        return TradingInterval.holding(data.window().first()).minutes() > 5;
    }

    private static List<List<?>> outline(List<SeriesView.Trace> traces) {
        return traces.stream()
                .<List<?>>map(trace -> List.of(
                        trace.name(),
                        trace.intervals(),
                        trace.lowest().value().text(Decimals::dollars),
                        trace.highest().value().text(Decimals::dollars)))
                .toList();
    }

    static void summary(ReportData data, SectionText text) {
        dispatch(data, text);
        if (spotDiffers(data)) {
            spot(data, text);
        }
    }

    static void dispatch(ReportData data, SectionText text) {
        write("dispatch", data.series().dispatchPrices(), data.window().count(), data, text);
    }

    static void spot(ReportData data, SectionText text) {
        if (!data.series().spotPrices().isEmpty()) {
            long intervals = TradingInterval.holding(data.window().first())
                    .countThrough(TradingInterval.holding(data.window().last()));
            write("spot", data.series().spotPrices(), intervals, data, text);
        }
    }

    /** The kinds of pricing event that the recorded prices show, by the band outside which AEMO reports one. */
    static List<String> kinds(ReportData data) {
        List<SeriesView.Trace> traces = Stream.concat(
                        data.series().dispatchPrices().stream(), data.series().spotPrices().stream())
                .toList();
        List<String> kinds = new ArrayList<>();
        if (traces.stream()
                .anyMatch(trace ->
                        trace.highest().value().matches(price -> price.compareTo(PriceBand.REPORTED.above()) > 0))) {
            kinds.add("high prices");
        }
        if (traces.stream()
                .anyMatch(trace ->
                        trace.lowest().value().matches(price -> price.compareTo(PriceBand.REPORTED.below()) < 0))) {
            kinds.add("negative prices");
        }
        return kinds;
    }

    /** When high prices ended, if every spot price of the window is there to show it. */
    static void ending(ReportData data, SectionText text) {
        List<SeriesView.Trace> traces = data.series().spotPrices();
        if (data.series().summarised()
                || isHalfHourly(data)
                || traces.stream().anyMatch(trace -> trace.highest().value().has(Doubt.Kind.DISPUTED))
                || !gaps(
                                traces,
                                data.window().count(),
                                "interval",
                                data.incident().regions())
                        .isEmpty()) {
            return;
        }
        traces.stream()
                .flatMap(trace -> trace.points().stream())
                .filter(point -> point.value().compareTo(PriceBand.REPORTED.above()) > 0)
                .max(Comparator.comparing(SeriesView.Sample::to))
                .ifPresent(last -> text.sentence(
                        last.to().isBefore(data.window().to())
                                ? "From " + data.times().of(last.to())
                                        + " to the end of the window, no spot price was above "
                                        + Decimals.dollars(PriceBand.REPORTED.above()) + "/MWh."
                                : "A spot price was still above " + Decimals.dollars(PriceBand.REPORTED.above())
                                        + "/MWh when the window ended.",
                        data.events(Stream.of(last.position())).stream()
                                .map(ReportData::evidence)
                                .toList()));
    }

    /** An extreme of part of the window must not pass for the whole window's. */
    private static String gaps(List<SeriesView.Trace> traces, long intervals, String noun, List<Region> scope) {
        Map<Long, List<String>> byCount = traces.stream()
                .collect(Collectors.groupingBy(
                        SeriesView.Trace::intervals,
                        TreeMap::new,
                        Collectors.mapping(SeriesView.Trace::name, Collectors.toList())));
        long regions = scope.isEmpty()
                ? Stream.of(Region.values())
                        .filter(region -> region != Region.SNOWY1)
                        .count()
                : scope.size();
        if (traces.size() >= regions && byCount.keySet().equals(Set.of(intervals))) {
            return "";
        }
        return "The record is partial: of the window's " + Text.count(intervals, noun) + " it has prices for "
                + byCount.entrySet().stream()
                        .map(held -> Cell.of(held.getKey()).text() + " in " + Text.list(held.getValue()))
                        .collect(Collectors.joining(", and "))
                + (traces.size() < regions ? ", and none in the other regions." : ".");
    }

    private static void write(
            String kind, List<SeriesView.Trace> traces, long intervals, ReportData data, SectionText text) {
        if (traces.isEmpty()) {
            return;
        }
        Qualified<BigDecimal> highest = SeriesView.highest(traces);
        Qualified<BigDecimal> lowest = SeriesView.lowest(traces);
        List<SeriesView.Trace> high = reaching(traces, SeriesView.Trace::highest, highest);
        List<SeriesView.Trace> low = reaching(traces, SeriesView.Trace::lowest, lowest);
        text.sentence(
                "The highest " + kind + " price recorded was "
                        + highest.text(PriceRange::perMwh) + ", "
                        + high.stream()
                                .map(trace -> where(trace, trace.highest(), data) + repeats(trace, data))
                                .collect(Collectors.joining("; and "))
                        + ".",
                high.stream()
                        .flatMap(trace -> trace.highest().evidence().stream())
                        .distinct()
                        .toList());
        if (Qualified.<BigDecimal>byValue().compare(lowest, highest) < 0) {
            text.sentence(
                    "The lowest was " + lowest.text(PriceRange::perMwh) + ", "
                            + low.stream()
                                    .map(trace -> where(trace, trace.lowest(), data))
                                    .collect(Collectors.joining("; and "))
                            + ".",
                    low.stream()
                            .flatMap(trace -> trace.lowest().evidence().stream())
                            .distinct()
                            .toList());
        }
        String gaps = gaps(
                traces,
                intervals,
                kind.equals("spot") ? "trading interval" : "interval",
                data.incident().regions());
        if (!gaps.isEmpty()) {
            text.sentence(gaps);
        }
    }

    /** Every region that reached the most extreme price, since several often sit at the cap or the floor together. */
    private static List<SeriesView.Trace> reaching(
            List<SeriesView.Trace> traces,
            Function<SeriesView.Trace, SeriesView.Extreme> extreme,
            Qualified<BigDecimal> most) {
        return traces.stream()
                .filter(trace -> Qualified.<BigDecimal>byValue()
                                .compare(extreme.apply(trace).value(), most)
                        == 0)
                .toList();
    }

    private static String perMwh(BigDecimal price) {
        return Decimals.dollars(price) + "/MWh";
    }

    private static String repeats(SeriesView.Trace trace, ReportData data) {
        long atHighest = data.series().summarised()
                ? 1
                : trace.points().stream()
                        .filter(point -> trace.highest()
                                .value()
                                .matches(price -> point.value().compareTo(price) == 0))
                        .count();
        return atHighest > 1 ? " and in " + Text.count(atHighest - 1, "later interval") : "";
    }

    private static String where(SeriesView.Trace trace, SeriesView.Extreme extreme, ReportData data) {
        return "in " + Region.parse(trace.name()).place() + ", in the interval ending "
                + data.times().of(extreme.interval());
    }
}
