package org.gridledger.report.drawing;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.text.Text;

/** An incident's series as charts. */
public final class SeriesCharts {
    private SeriesCharts() {}

    /** The charts of an incident's page. */
    public static List<Block.Chart> all(SeriesView view) {
        return Stream.concat(
                        Stream.of(pricesWithDemand(view), flows(view)),
                        view.fcasPrices().isEmpty() ? Stream.empty() : Stream.of(fcasPrices(view)))
                .toList();
    }

    /**
     * Each region's price once: its dispatch prices, with spot prices before the first and after the last of them; or its spot prices alone, if they
     * reach higher. Demand is below, if it is held.
     */
    public static Block.Chart pricesWithDemand(SeriesView view) {
        Map<String, Block.Series> byRegion = new TreeMap<>();
        view.dispatchPrices().forEach(trace -> byRegion.put(trace.name(), line(trace.name(), trace)));
        List<String> spotOnly = new ArrayList<>();
        List<String> extended = new ArrayList<>();
        for (SeriesView.Trace spot : view.spotPrices()) {
            Optional<SeriesView.Trace> dispatch =
                    SeriesView.named(view.dispatchPrices(), spot.name()).filter(held -> !reachesHigher(spot, held));
            List<SeriesView.Sample> points =
                    dispatch.map(held -> extendedBy(spot, held.points())).orElse(spot.points());
            byRegion.put(spot.name(), line(spot.name(), points));
            if (dispatch.isEmpty()) {
                spotOnly.add(spot.name());
            } else if (points.size() > dispatch.get().points().size()) {
                extended.add(spot.name());
            }
        }
        List<Block.Series> lines = List.copyOf(byRegion.values());
        String what = spotOnly.size() == lines.size()
                ? "Spot prices"
                : "Five-minute dispatch prices, after any rejection"
                        + (extended.isEmpty()
                                ? ""
                                : ", and spot prices before and after those held for " + Text.list(extended))
                        + (spotOnly.isEmpty() ? "" : ", and spot prices for " + Text.list(spotOnly));
        if (view.demand().isEmpty() || lines.isEmpty()) {
            return chart(view, lines.isEmpty() ? "Prices" : what, "$/MWh", lines);
        }
        Block.Chart prices = chart(view, what + ", with demand", "$/MWh", lines);
        return new Block.Chart(
                prices.caption(),
                prices.unit(),
                lines,
                prices.frame(),
                false,
                chart(view, "Demand", "Demand, MW", lines(view.demand())));
    }

    /** By more than a dollar, since the two are published to different precision. */
    private static boolean reachesHigher(SeriesView.Trace spot, SeriesView.Trace dispatch) {
        return spot.highest()
                .value()
                .matches(price -> dispatch.highest()
                        .value()
                        .matches(own -> price.subtract(own).compareTo(BigDecimal.ONE) > 0));
    }

    private static List<SeriesView.Sample> extendedBy(SeriesView.Trace spot, List<SeriesView.Sample> dispatch) {
        OffsetDateTime first = dispatch.get(0).from();
        OffsetDateTime last = dispatch.get(dispatch.size() - 1).to();
        return Stream.concat(
                        dispatch.stream(),
                        spot.points().stream()
                                .filter(point -> !point.to().isAfter(first)
                                        || !point.from().isBefore(last)))
                .sorted(Comparator.comparing(SeriesView.Sample::from))
                .toList();
    }

    public static Block.Chart flows(SeriesView view) {
        return chart(view, "Interconnector flows", "MW", lines(view.flows()));
    }

    public static Block.Chart flowWithLimits(SeriesView view, SeriesView.Limits link) {
        String direction = Interconnector.find(link.name())
                .map(known -> ", positive from " + known.from().place() + " to "
                        + known.to().place())
                .orElse("");
        return chart(
                view,
                "Flow on " + link.name() + " with its limits" + direction,
                "MW",
                Stream.of(
                                SeriesView.named(view.flows(), link.name()).map(trace -> line("Flow", trace)),
                                Optional.ofNullable(link.exportLimit()).map(trace -> line("Export limit", trace)),
                                Optional.ofNullable(link.importLimit()).map(trace -> line("Import limit", trace)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    public static Block.Chart fcasPrices(SeriesView view) {
        return chart(view, "FCAS prices: the dearest service in each interval", "$/MW", lines(view.fcasPrices()));
    }

    private static List<Block.Series> lines(List<SeriesView.Trace> traces) {
        return traces.stream().map(trace -> line(trace.name(), trace)).toList();
    }

    private static Block.Series line(String name, SeriesView.Trace trace) {
        return line(name, trace.points());
    }

    private static Block.Series line(String name, List<SeriesView.Sample> points) {
        return new Block.Series(
                name,
                points.stream()
                        .map(point -> new Block.Point(point.from(), point.to(), point.value()))
                        .toList());
    }

    private static String length(long minutes) {
        String length = minutes % 1440 == 0
                ? Text.count(minutes / 1440, "day")
                : minutes % 60 == 0 ? Text.count(minutes / 60, "hour") : Text.count(minutes, "minute");
        return length.replaceFirst("^1 ", "");
    }

    private static Block.Chart chart(SeriesView view, String caption, String unit, List<Block.Series> lines) {
        String summary = view.summarised() && !lines.isEmpty()
                ? " (the lowest and highest of every " + length(view.stepMinutes()) + ")"
                : "";
        return new Block.Chart(
                caption + summary,
                unit,
                lines,
                new Block.Frame(view.from(), view.to(), view.knownTo(), view.summarised() ? view.stepMinutes() : 0));
    }
}
