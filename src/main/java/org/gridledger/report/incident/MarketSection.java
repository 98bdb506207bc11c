package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Citation;
import org.gridledger.document.Table;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.report.drawing.SeriesCharts;
import org.gridledger.text.Text;

/** Prices, flows and price reviews. */
final class MarketSection {
    /** So few values are clearer in a table than on a chart. */
    private static final int MAX_TABULATED = 12;

    private MarketSection() {}

    static void write(ReportData data, SectionText text) {
        SeriesView series = data.series();
        if (series.dispatchPrices().isEmpty() && (series.spotPrices().isEmpty() || PriceRange.isHalfHourly(data))) {
            text.notRecorded("dispatch prices");
        }
        Optional<Block.Chart> prices = FittedCharts.of(SeriesCharts.pricesWithDemand(series));
        prices.ifPresent(text::add);
        boolean tabulated = prices.isEmpty() && !series.summarised();
        PriceRange.dispatch(data, text.subheading("Dispatch prices"));
        traces(tabulated, "dispatch prices", "$/MWh", series.dispatchPrices(), text);
        if (series.spotPrices().isEmpty()) {
            text.notRecorded("spot prices");
        } else if (PriceRange.spotDiffers(data)) {
            PriceRange.spot(data, text.subheading("Spot prices"));
            traces(tabulated, "spot prices", "$/MWh", series.spotPrices(), text);
        }
        if (series.flows().isEmpty()) {
            text.notRecorded("interconnector flows");
        } else {
            text.subheading("Interconnector flows").paragraph(directions(series.flows()));
            Optional<Block.Chart> flows = FittedCharts.of(SeriesCharts.flows(series));
            flows.ifPresent(text::add);
            traces(flows.isEmpty() && !series.summarised(), "flows", "MW", series.flows(), text);
            series.limits().stream()
                    .filter(link -> link.intervalsAtLimit().matches(count -> count > 0))
                    .forEach(link -> text.sentence(
                            link.name() + " was at one of its limits in "
                                    + Qualified.count(link.intervalsAtLimit(), "interval") + ".",
                            link.evidence()));
            if (series.limits().isEmpty()) {
                text.paragraph("Their limits are not recorded, so a low flow does not show spare capacity.");
            }
        }
        ReviewSection.write(data, text);
    }

    private static String directions(List<SeriesView.Trace> flows) {
        List<String> known = flows.stream()
                .flatMap(trace -> Interconnector.find(trace.name())
                        .map(link -> "from " + link.from().place() + " to "
                                + link.to().place() + " on " + trace.name())
                        .stream())
                .toList();
        return known.isEmpty()
                ? "Flows are signed as AEMO publishes them."
                : "A positive flow runs " + Text.list(known) + ".";
    }

    /** @param undrawn whether no figure shows them, so that a few values are better listed */
    private static void traces(
            boolean undrawn, String what, String unit, List<SeriesView.Trace> traces, SectionText text) {
        boolean ofPrices = unit.startsWith("$");
        Function<BigDecimal, Cell> shown = value -> ofPrices ? Cell.dollars(value) : Cell.of(value);
        SortedMap<OffsetDateTime, Map<String, SeriesView.Sample>> byInterval = new TreeMap<>();
        traces.forEach(trace -> trace.points()
                .forEach(point -> byInterval
                        .computeIfAbsent(point.to(), end -> new TreeMap<>())
                        .put(trace.name(), point)));
        boolean everyValue = traces.stream().allMatch(trace -> trace.points().size() == trace.intervals());
        if (undrawn && everyValue && byInterval.size() <= MAX_TABULATED) {
            Table.Builder<Map.Entry<OffsetDateTime, Map<String, SeriesView.Sample>>> table = Table.of(
                            "The recorded " + what + " (" + unit + ")", byInterval.entrySet())
                    .column("Interval ending", Map.Entry::getKey);
            traces.forEach(trace -> table.column(
                    trace.name(),
                    row -> Optional.ofNullable(row.getValue().get(trace.name()))
                            .map(point -> shown.apply(point.value()))
                            .orElse(Cell.of("not recorded"))));
            text.table(table.column(
                            "Evidence",
                            row -> Cell.citations(Citation.merged(row.getValue().entrySet().stream()
                                    .map(value -> Citation.whole(
                                                    value.getValue().position())
                                            .about(value.getKey())))))
                    .build());
            return;
        }
        text.table(Table.of("Lowest and highest " + what + " (" + unit + ")", traces)
                .column(ofPrices ? "Region" : "Interconnector", SeriesView.Trace::name)
                .column("Intervals recorded", SeriesView.Trace::intervals)
                .column("Lowest", trace -> Cell.of(trace.lowest().value(), shown))
                .column("First at", trace -> trace.lowest().interval())
                .column("Highest", trace -> Cell.of(trace.highest().value(), shown))
                .column("First at", trace -> trace.highest().interval())
                .column(
                        "Evidence",
                        trace -> Evidence.merged(
                                trace.lowest().evidence(), trace.highest().evidence()))
                .build());
    }
}
