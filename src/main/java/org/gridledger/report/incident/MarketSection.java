package org.gridledger.report.incident;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.projections.nem.series.SeriesView.Extreme;
import org.gridledger.projections.nem.series.SeriesView.Trace;
import org.gridledger.report.drawing.SeriesCharts;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Prices, flows and price reviews. */
final class MarketSection {
    private MarketSection() {}

    static void write(ReportData dossier, Document.Builder report) {
        SeriesView series = dossier.series();
        report.subheading("Dispatch prices");
        PriceRange.dispatch(dossier, report);
        traces(
                SeriesCharts.dispatchPrices(series),
                "Lowest and highest dispatch prices ($/MWh)",
                "Region",
                series.dispatchPrices(),
                report);
        spotPrices(dossier, report);
        report.subheading("Interconnector flows");
        report.paragraph(
                series.flows().isEmpty() ? "Interconnector flows are not recorded." : directions(series.flows()));
        traces(SeriesCharts.flows(series), "Lowest and highest flows (MW)", "Interconnector", series.flows(), report);
        ReviewSection.write(dossier, report);
    }

    private static void spotPrices(ReportData dossier, Document.Builder report) {
        SeriesView series = dossier.series();
        boolean halfHours = TradingInterval.holding(dossier.window().first()).minutes() > 5;
        report.subheading("Spot prices")
                .paragraph(
                        halfHours
                                ? "Before 1 October 2021 a spot price covered half an hour, and was the mean of its six dispatch prices."
                                : "Since 1 October 2021 an interval's spot price is its five-minute price.");
        boolean repeated = !halfHours && outline(series.spotPrices()).equals(outline(series.dispatchPrices()));
        PriceRange.spot(dossier, report);
        if (!repeated) {
            traces(
                    SeriesCharts.spotPrices(series),
                    "Lowest and highest spot prices ($/MWh)",
                    "Region",
                    series.spotPrices(),
                    report);
        }
    }

    /** Spot prices are published to the cent, and dispatch prices more finely. */
    private static List<List<?>> outline(List<Trace> traces) {
        return traces.stream()
                .<List<?>>map(trace -> List.of(
                        trace.name(),
                        trace.intervals(),
                        Decimals.cents(trace.lowest().value()),
                        Decimals.cents(trace.highest().value())))
                .toList();
    }

    private static String directions(List<Trace> flows) {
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

    private static void traces(
            Block.Chart chart, String caption, String subject, List<Trace> traces, Document.Builder report) {
        if (traces.isEmpty()) {
            return;
        }
        Function<Extreme, Cell> value =
                extreme -> chart.unit().startsWith("$") ? Cell.dollars(extreme.value()) : Cell.of(extreme.value());
        report.add(chart)
                .table(Table.of(caption, traces)
                        .column(subject, Trace::name)
                        .column("Intervals recorded", Trace::intervals)
                        .column("Lowest", trace -> value.apply(trace.lowest()))
                        .column("First at", trace -> trace.lowest().interval())
                        .column("Highest", trace -> value.apply(trace.highest()))
                        .column("First at", trace -> trace.highest().interval())
                        .column(
                                "Evidence",
                                trace -> Evidence.merged(Stream.concat(
                                        trace.lowest().evidence().stream(), trace.highest().evidence().stream())))
                        .build());
    }
}
